package org.taxlab.ui.library;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.NotificationsKt;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.taxlab.io.ScenarioJson;
import org.taxlab.library.BuiltIns;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.compare.CompareQuestion;
import org.taxlab.questions.run.RunQuestion;
import org.taxlab.questions.sweep.SweepQuestion;
import org.taxlab.questions.timeto.TimeToQuestion;
import org.taxlab.ui.ViewTest;
import org.taxlab.ui.download.DownloadButton;

class LibraryViewTest extends ViewTest {

  private static final Scenario QUICK =
      PaperScenarios.combined().withRun(PaperScenarios.combined().run().withPaths(10).withSeed(77));

  @Autowired private VisitorLibrary visitor;
  @Autowired private JdbcClient sql;

  @Test
  void newVisitorSeesOnlyTheBuiltIns() {
    store("Somebody else’s");
    endSession();
    startSession();
    UI.getCurrent().navigate("library");

    assertThat(textOf(_get(SavedItems.class))).contains("Nothing saved yet");
    assertThat(_find(ItemCard.class))
        .hasSize(BuiltIns.scenarios().size() + BuiltIns.comparisons().size());
  }

  @Test
  void searchNeedsEveryWordAndIgnoresCaseAndAccents() {
    List.of("Café audits", "Cafe imitation", "100% audits").forEach(this::store);
    UI.getCurrent().navigate("library");

    _setValue(_get(Search.class), " CAFE  café");
    assertThat(listed()).containsExactly("Cafe imitation", "Café audits");
    _setValue(_get(Search.class), "100%");
    assertThat(listed()).containsExactly("100% audits");
    _setValue(_get(Search.class), "café 100%");
    assertThat(textOf(_get(SavedItems.class))).contains("Nothing in your library matches");
  }

  @Test
  void renamesDuplicatesDeletesAndUndoes() {
    store("First");
    UI.getCurrent().navigate("library");

    press("Rename: First");
    confirmName(" ");
    assertThat(field("library-name").isInvalid()).isTrue();
    confirmName("Second");
    press("Duplicate: Second");
    assertThat(listed()).containsExactly("Second (2)", "Second");

    press("Delete: Second");
    assertThat(stored()).containsExactly("Second (2)");
    press("Undo: Second");
    assertThat(stored()).containsExactly("Second (2)", "Second");
  }

  @Test
  void deletingWhatAnotherTabChangedRefreshesTheListInstead() {
    Entry entry = store("Old name");
    UI.getCurrent().navigate("library");
    visitor.get().rename(entry, "New name");

    press("Delete: Old name");
    assertThat(listed()).containsExactly("New name");
  }

  @Test
  void savesChangesOverTheOpenedEntry() {
    Entry entry = openInWorkbench("Mine");
    _setValue(field("audit-intensity"), "2");
    click("save");
    click("library-confirm");

    assertThat(stored()).containsExactly("Mine");
    assertThat(visitor.get().open(entry).document())
        .isEqualTo(Document.of(inWorkbench()))
        .isNotEqualTo(named("Mine"));
  }

  @Test
  void savingOverAnotherTabsChangeAsksAndCanKeepBoth() {
    Entry entry = openInWorkbench("Mine");
    Document theirs = Document.of(QUICK.withName("Mine").withDescription("From the other tab"));
    visitor.get().replace(entry, theirs);

    click("save");
    click("library-confirm");
    assertThat(_get(Alert.class).getText()).contains("changed in another tab");
    click("library-confirm");

    assertThat(stored()).containsExactly("Mine (2)", "Mine");
    assertThat(visitor.get().open(entry).document()).isEqualTo(theirs);
    assertThat(inWorkbench().name()).isEqualTo("Mine (2)");
  }

  @Test
  void savingUnderATakenNameReplacesOnlyWhenToldTo() {
    Entry taken = store("Taken");
    openInWorkbench("Mine");
    _setValue(field("audit-intensity"), "2");
    click("save");
    confirmName("Taken");
    assertThat(visitor.get().open(taken).entry()).isEqualTo(taken);

    click("library-replace");
    assertThat(visitor.get().open(taken).document()).isEqualTo(Document.of(inWorkbench()));
  }

  @Test
  void formWithErrorsIsNotSaved() {
    openInWorkbench("Mine");
    _setValue(field("audit-intensity"), "lots");
    click("save");

    _assertNone(SaveDialog.class);
  }

  @Test
  void downloadedLibraryRestoresForAnotherVisitorAfterAWrongFile() {
    store("Travelling");
    UI.getCurrent().navigate("library");
    byte[] file = _get(DownloadButton.class).download().orElseThrow().content().get();
    endSession();
    startSession();
    UI.getCurrent().navigate("library");
    click("library-restore");

    _get(RestoreDialog.class).receive(named("One").json().getBytes(UTF_8));
    assertThat(_get(Alert.class).getText()).contains("single scenario");
    _get(RestoreDialog.class).receive(file);
    assertThat(listed()).containsExactly("Travelling");
  }

  @Test
  void restoringSaysWhenTheEncodingHadToBeGuessed() {
    UI.getCurrent().navigate("library");
    click("library-restore");
    String file =
        "{\"format\": 1, \"library\": [{\"kind\": \"scenario\", \"document\": %s}]}"
            .formatted(named("Café").json());

    _get(RestoreDialog.class).receive(file.getBytes(ISO_8859_1));

    assertThat(listed()).containsExactly("Café");
    assertThat(NotificationsKt.getNotifications())
        .anyMatch(toast -> toast.getElement().getProperty("text").contains("Windows-1252"));
  }

  @Test
  void linkOpensItsSnapshotAndSaysIfTheEngineHasChanged() {
    String id = visitor.share(named("Shared"));
    UI.getCurrent().navigate("s/" + id);
    assertThat(Document.of(inWorkbench())).isEqualTo(named("Shared"));
    assertThat(textOf(screenAt(""))).doesNotContain("engine version");

    sql.sql("update share_link set engine_version = '0.1' where id = ?").param(id).update();
    UI.getCurrent().navigate("s/" + id);
    assertThat(textOf(screenAt(""))).contains("engine version 0.1");
  }

  @Test
  void comparisonsOpenInTheirOwnScreenFromTheListAndFromALink() {
    Document comparison = Document.of(BuiltIns.comparisons().get(0)).withName("Two policies");
    visitor.get().save(comparison);
    UI.getCurrent().navigate("library");
    press("Open: Two policies");
    assertThat(textOf(screenAt("compare"))).contains("Two policies");

    UI.getCurrent().navigate("s/" + visitor.share(comparison.withName("Sent")));
    assertThat(textOf(screenAt("compare"))).contains("Sent", "shared comparison");
  }

  @Test
  void aQuestionIsListedFoundAndOpenedInExploreFromTheListAndFromALink() {
    Document question =
        Document.of(
            Question.of(TimeToQuestion.TYPE, QUICK.withName("Zebra"))
                .with(TimeToQuestion.LEVEL, 0.4));
    visitor.get().save(question);
    store("Other");
    UI.getCurrent().navigate("library");
    _setValue(_get(Search.class), "question zebra");
    assertThat(listed()).containsExactly("Time to a level: Zebra");
    assertThat(textOf(_get(SavedItems.class))).contains("Question: time to a level, in “Zebra”");

    press("Open: Time to a level: Zebra");
    assertThat(field("explore-level").getValue()).isEqualTo("0.4");

    UI.getCurrent().navigate("s/" + visitor.share(question.withName("Sent")));
    assertThat(textOf(screenAt("explore"))).contains("Sent", "shared question");
  }

  @Test
  void runAndCompareQuestionsOpenInTheirScreensWithTheirPathsAndSeed() {
    upload(Question.of(RunQuestion.TYPE, QUICK).with(Options.PATHS, 37).with(Options.SEED, 99));
    assertThat(inWorkbench()).isEqualTo(QUICK.withRun(QUICK.run().withPaths(37).withSeed(99)));

    upload(
        CompareQuestion.of(BuiltIns.comparisons().get(0))
            .with(Options.PATHS, 37)
            .with(Options.SEED, 99));
    assertThat(textOf(screenAt("compare"))).contains("37 paths", "seed 99");
  }

  @Test
  void aQuestionFileThatCannotBeAskedIsRefusedWithTheReason() {
    upload(Question.of(SweepQuestion.TYPE, QUICK).with(SweepQuestion.VARY, "audit.zeal=0:1:3"));

    assertThat(textOf(_get(Alert.class))).contains("could not be opened", "audit.zeal");
    screenAt("library");
  }

  private static void upload(Question question) {
    UI.getCurrent().navigate("library");
    click("open-question");
    _get(FileDialog.class).receive(QuestionJson.write(question).getBytes(UTF_8));
  }

  @Test
  void aLinkIsCorrectedInTheOpenAndThenWithdrawn() {
    String id = visitor.share(named("Faulty"));
    store("Mended");
    UI.getCurrent().navigate("library");
    press("Correct: Faulty");
    click("link-correct");
    UI.getCurrent().navigate("s/" + id);
    assertThat(Document.of(inWorkbench())).isEqualTo(named("Mended"));
    assertThat(textOf(screenAt(""))).contains("Its author corrected it on");

    UI.getCurrent().navigate("library");
    press("Withdraw: Mended");
    click("link-withdraw");
    UI.getCurrent().navigate("s/" + id);
    assertThat(textOf(_get(SharedView.class))).contains("was withdrawn");
  }

  @Test
  void linksOfOneNameAreToldApartBeforeOneIsCorrected() {
    Document reseeded = Document.of(QUICK.withName("Week 3").withRun(QUICK.run().withSeed(78)));
    visitor.share(named("Week 3"));
    visitor.get().save(reseeded);
    UI.getCurrent().navigate("library");
    press("Correct: Week 3");
    assertThat(textOf(_get(CorrectDialog.class))).contains("This changes: seed from 77 to 78.");

    visitor.share(reseeded);
    _get(SharedLinks.class).refresh();
    assertThat(textOf(_get(SharedLinks.class)))
        .containsPattern("Against …/s/\\w{6}…: seed from 7. to 7.");
  }

  @Test
  void shareSaysHowAHostAllowsEmbeddingAndKeepsTheNameTextInTheCode() {
    UI.getCurrent().navigate("about");
    new ShareDialog(visitor, named("\"><b>")).open();
    _get(Details.class, spec -> spec.withId("share-embed")).setOpened(true);

    assertThat(textOf(_get(EmbedPanel.class))).contains("--taxlab.web.frame-ancestors=https://");
    assertThat(_get(TextArea.class).getValue()).contains("&quot;&gt;&lt;b&gt;");
  }

  @Test
  void everyBuiltInSliderHoldsItsValueWellWithinItsRange() {
    List<Slider> sliders =
        BuiltIns.scenarios().stream().flatMap(each -> Slider.of(each).stream()).toList();
    assertThat(sliders)
        .filteredOn(slider -> slider.value() > 0)
        .isNotEmpty()
        .allSatisfy(
            slider -> assertThat(slider.value()).isBetween(slider.end() / 25, slider.end()));
  }

  @Test
  void deadLinkSaysSo() {
    for (String link : List.of("s/" + "0".repeat(32), "s/cut-short", "s")) {
      UI.getCurrent().navigate(link);
      assertThat(textOf(_get(SharedView.class))).contains("leads nowhere");
    }
  }

  @Test
  void dialogsCloseWhenTheirScreenIsLeft() {
    for (String opener : List.of("import", "library-restore")) {
      UI.getCurrent().navigate("library");
      click(opener);
      Dialog dialog = _get(Dialog.class);
      UI.getCurrent().navigate("about");

      assertThat(dialog.isOpened()).as(opener).isFalse();
    }
  }

  @Test
  void anImportReachesTheWorkbenchAsUnsavedWork() {
    UI.getCurrent().navigate("library");
    click("import");
    _setValue(_get(TextArea.class), ScenarioJson.write(QUICK));
    click("import-next");
    click("import-confirm");
    UI.getCurrent().getInternals().getStateTree().runExecutionsBeforeClientResponse();

    assertThat(UI.getCurrent().getInternals().dumpPendingJavaScriptInvocations())
        .map(pending -> pending.getInvocation())
        .filteredOn(script -> script.getExpression().contains("this.begin("))
        .map(script -> script.getParameters().get(1))
        .endsWith(true);
    assertThat(inWorkbench()).isEqualTo(QUICK);
  }

  @Test
  void pickerHandsOverTheChosenScenario() {
    store("Zebra");
    List<Scenario> picked = new ArrayList<>();
    UI.getCurrent().navigate("about");
    new ScenarioPicker(visitor, picked::add).open();
    _setValue(_get(Search.class), "zebra");
    _click(_get(_get(ScenarioPicker.class), NativeButton.class));

    assertThat(picked).containsExactly(QUICK.withName("Zebra"));
  }

  private static Document named(String name) {
    return Document.of(QUICK.withName(name));
  }

  private Entry store(String name) {
    return visitor.get().save(named(name));
  }

  private List<String> stored() {
    return visitor.get().entries().stream().map(Entry::name).toList();
  }

  private Entry openInWorkbench(String name) {
    Entry entry = store(name);
    UI.getCurrent().navigate("library");
    press("Open: " + name);
    return entry;
  }

  private static List<String> listed() {
    return _find(_get(SavedItems.class), H3.class).stream().map(H3::getText).toList();
  }

  private static void confirmName(String name) {
    _setValue(field("library-name"), name);
    click("library-confirm");
  }

  private static TextField field(String id) {
    return _get(TextField.class, spec -> spec.withId(id));
  }

  private static void click(String id) {
    _click(_get(Button.class, spec -> spec.withId(id)));
  }

  private static void press(String label) {
    _click(
        _get(
            Button.class,
            spec -> spec.withPredicate(button -> button.getAriaLabel().orElse("").equals(label))));
  }
}
