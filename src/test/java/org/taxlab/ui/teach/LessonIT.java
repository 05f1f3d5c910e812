package org.taxlab.ui.teach;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

/** A whole lesson, with a lecturer, a projector and three students in browsers of their own. */
class LessonIT extends BrowserTest {
  private static final String MARKUP = "<img src=x onerror=f()>";

  private Page console;
  private Page projector;
  private String code;

  @Test
  void aLecturerTeachesThreeStudentsOneOfWhomDropsOutAndReturns() {
    startClass();
    Page ada = joinByLink("Ada");
    Page bo = joinByCode("ADA", MARKUP);
    Page cy = joinByLink("Cy");
    assertThat(projector.locator("#projector-joined")).hasText("3 students joined");
    check(projector, "projector-code");

    predict(ada, bo, cy);
    reachTheGoal(ada, bo);
    console.click("#exercise-3-homework");
    cy = play(bo, cy);

    ada.click("#class-exercise-3");
    guess(ada, "60", "60%");
    assertThat(console.locator("#exercise-3-tally")).containsText("1 of 3 answered");
    addAGoalThatIsOutOfReach();
    check(console, "console");
    assertThat(console.waitForDownload(() -> console.click("#class-download")).suggestedFilename())
        .isEqualTo("what-do-more-audits-buy-answers.xlsx");

    console.click("#class-students");
    assertThat(console.locator(".class-members")).containsText(MARKUP);
    check(console, "students");
    console.getByLabel("Remove " + MARKUP).click();
    console.click("#class-confirm");
    assertThat(bo.locator("#main")).containsText("has removed your nickname");
    assertThat(projector.locator("#reveal-headline")).containsText("of 1 who finished");
    console.click("#class-close >> nth=0");
    waitUntilDialogsAreGone();

    Page office = openSecretLinkElsewhere();
    office.click("#class-delete");
    office.click("#class-confirm");
    assertThat(cy.locator("#main")).containsText("This class has ended");
    assertThat(projector.locator("h1")).hasText("This browser does not run this class");
    office.navigate(url("/teach/key/" + "0".repeat(32)));
    assertThat(office.locator("#main")).containsText("That secret link opens no class");
  }

  private void startClass() {
    console = page;
    open("/teach");
    check(console, "teach");
    console.click("#lesson-audits");
    code = console.locator("#class-join-code").textContent();
    assertThat(console.locator(".class-joining")).containsText("work only on this computer");
    projector = console.waitForPopup(() -> console.click("#class-projector"));
    assertThat(projector.locator("#projector-join-code")).hasText(code);
    assertThat(projector.locator(".qr-code img")).isVisible();
  }

  private void predict(Page ada, Page bo, Page cy) {
    projector.click("#projector-open");
    type(ada, "class-guess", "0.75");
    assertThat(ada.locator("#class-guess")).containsText("could mean 75% or 0.75%");
    guess(ada, "75", "75%");
    guess(bo, "66,5", "66.5%");
    guess(cy, "100%", "100%");
    assertThat(projector.locator("#projector-count")).hasText("3 of 3 answered");
    for (Page screen : List.of(ada, projector, console)) {
      assertThat(screen.content()).doesNotContain("66.5%", "The model gives", "Twice the effort");
    }
    check(ada, "student-guess");
    check(projector, "projector-question");

    projector.click("#projector-reveal");
    for (Page screen : List.of(projector, ada)) {
      assertThat(screen.locator("#reveal-headline"))
          .hasText(Pattern.compile("The model gives 58\\.\\d%.*expected more.*was 75%.*"));
    }
    assertThat(ada.locator("#class-answer")).hasText("You guessed 75%.");
    checkEveryLayout(projector, "projector-reveal");
    check(ada, "student-reveal");
  }

  private void reachTheGoal(Page ada, Page bo) {
    projector.click("#projector-open");
    attempt(ada, "20", "too high");
    attempt(ada, "9", "Goal met");
    attempt(bo, "4", "too low");
    assertThat(projector.locator("#projector-count")).hasText("2 of 3 tried, 1 met the goal");
    check(ada, "student-goal");
    projector.click("#projector-reveal");
    assertThat(bo.locator("#reveal-headline")).containsText("1 of 2 who tried met the goal");
    check(projector, "projector-goal");
  }

  /** Returns the tab in which the one who dropped out came back. */
  private Page play(Page bo, Page cy) {
    console.click("#exercise-4-open");
    playRounds(cy, 1, 4);
    Page back = cy.context().newPage();
    cy.navigate("about:blank");
    cy.close();
    console.click("#class-lock");
    assertThat(projector.locator("#projector-joined")).containsText("locked");
    back.navigate(url("/c/" + code));
    assertThat(back.locator("#class-me")).hasText("You are Cy");
    check(back, "student-game");
    playRounds(back, 5, 10);
    playRounds(bo, 1, 9);
    assertThat(projector.locator("#projector-count")).hasText("2 of 3 started, 1 finished");
    projector.click("#projector-reveal");
    assertThat(projector.locator(".class-dialog")).containsText("1 game is still under way");
    projector.click("#class-close");
    playRounds(bo, 10, 10);
    assertThat(projector.locator("#projector-count")).hasText("2 of 3 started, 2 finished");
    assertThat(back.locator("#play-score")).hasText(bo.locator("#play-score").textContent());
    assertThat(back.content()).doesNotContain("the best rule");
    projector.click("#projector-reveal");
    assertThat(projector.locator(".class-reveal")).containsText(MARKUP);
    check(projector, "projector-game");
    back.click("#class-debrief");
    assertThat(back.locator("#play-news")).containsText("level with steady audits");
    return back;
  }

  private void addAGoalThatIsOutOfReach() {
    console.click("#add-goal");
    console.fill("#target-1-least input", "95");
    console.fill("#target-1-most input", "99");
    console.click("#exercise-save");
    assertThat(console.locator(".class-dialog")).containsText("This goal cannot be reached");
    check(console, "goal-dialog");
    console.click("#exercise-save");
    assertThat(console.locator("#exercise-5-open")).isVisible();
    waitUntilDialogsAreGone();
  }

  private Page openSecretLinkElsewhere() {
    console.click("#class-secret");
    console.click("#class-secret-make");
    Locator field = console.locator("#class-secret-link input");
    assertThat(field).hasValue(Pattern.compile("^http.*"));
    check(console, "secret-link");
    Page office = newVisitor();
    office.navigate(url("/teach/" + code));
    assertThat(office.locator("h1")).hasText("This browser does not run this class");
    office.navigate(field.inputValue());
    assertThat(office.locator("#class-join-code")).hasText(code);
    assertThat(office).hasURL(url("/teach/" + code));
    assertThat(office.evaluate("navigation.entries().map(entry => entry.url).join()").toString())
        .doesNotContain("/key/");
    return office;
  }

  private Page joinByLink(String nickname) {
    assertThat(console.locator("#class-link input")).hasValue(Pattern.compile("^http.*"));
    return join(phoneAt(console.inputValue("#class-link input")), nickname);
  }

  private Page joinByCode(String taken, String nickname) {
    Page phone = phoneAt(url("/c"));
    type(phone, "class-code", "2222222");
    assertThat(phone.locator("#class-code")).containsText("No class has the code");
    check(phone, "student-code");
    type(phone, "class-code", code.toLowerCase(Locale.ROOT));
    type(phone, "class-nickname", taken);
    assertThat(phone.locator("#class-nickname")).containsText("is taken");
    check(phone, "student-nickname");
    return join(phone, nickname);
  }

  private Page phoneAt(String address) {
    Page phone = newVisitor();
    phone.setViewportSize(390, 800);
    phone.navigate(address);
    return phone;
  }

  private static Page join(Page phone, String nickname) {
    phone.fill("#class-nickname input", nickname);
    phone.click("#class-nickname-send");
    assertThat(phone.locator("#class-me")).hasText("You are " + nickname);
    return phone;
  }

  private static void type(Page tab, String id, String text) {
    tab.fill("#" + id + " input", text);
    tab.press("#" + id + " input", "Enter");
  }

  private static void guess(Page student, String typed, String understood) {
    type(student, "class-guess", typed);
    assertThat(student.locator("#class-answer")).containsText(understood + " is saved");
  }

  private static void attempt(Page student, String position, String verdict) {
    assertThat(student.locator("#class-control-1"))
        .hasAttribute("aria-valuetext", Pattern.compile(".+"));
    student.fill("#class-control-1", position);
    student.click("#class-try");
    assertThat(student.locator("#class-answer")).containsText("Audit intensity = " + position);
    assertThat(student.locator("#class-answer")).containsText(verdict);
  }

  private static void playRounds(Page student, int first, int last) {
    for (int round = first; round <= last; round++) {
      assertThat(student.locator("#play-round")).hasText(round + " of 10");
      student.click("#play-move-10");
    }
    assertThat(student.locator(last < 10 ? "#play-round" : "#class-answer"))
        .containsText(last < 10 ? (last + 1) + " of 10" : "Your score is saved");
  }

  private void check(Page screen, String name) {
    page = screen;
    if (Boolean.getBoolean("screenshots")) {
      screenshot("class-" + name);
    }
    assertNoSidewaysScroll();
    assertAccessible();
    page = console;
  }

  private void checkEveryLayout(Page screen, String name) {
    int width = screen.viewportSize().width;
    page = screen;
    assertWorksInEveryLayout("class-" + name);
    screen.setViewportSize(width, 900);
    page = console;
  }
}
