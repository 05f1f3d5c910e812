package org.taxlab.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.util.unit.DataSize;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.sweep.SweepQuestion;

/** What storage must do on every supported database. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StorageContract {

  private static final DataSize ROOMY = DataSize.ofMegabytes(8);
  private static final LibraryLimits LIMITS = new LibraryLimits(100, ROOMY, 1000, ROOMY);

  private final HikariDataSource source = new HikariDataSource();
  private final Database database = new Database(source);
  private final ShareLinks links = new ShareLinks(database, LIMITS);
  private final Owner me = Owner.withKey("my secret key");
  private final Library mine = new Library(database, LIMITS, me);
  private final Owner them = Owner.withKey("their key");
  private final Library theirs = new Library(database, LIMITS, them);
  private final Transfers transfers = new Transfers(database, LIMITS);

  abstract String url();

  @BeforeAll
  void connect() {
    source.setJdbcUrl(url());
  }

  @AfterAll
  void disconnect() {
    source.close();
  }

  @BeforeEach
  void empty() {
    database.write(sql -> sql.sql("delete from library_entry").update());
    database.write(sql -> sql.sql("delete from share_link").update());
  }

  @Test
  void savedScenariosAndComparisonsComeBackEqualNewestFirst() {
    Document comparison = Document.of(BuiltIns.comparisons().get(0));
    Entry first = mine.save(named("First"));
    Entry second = mine.save(comparison);

    assertThat(mine.entries()).containsExactly(second, first);
    assertThat(mine.open(first).document()).isEqualTo(named("First"));
    assertThat(mine.open(second).document()).isEqualTo(comparison);
  }

  @Test
  void aQuestionComesBackEqualFromAnEntryALinkAndADownload() {
    Document question =
        Document.of(
            Question.of(SweepQuestion.TYPE, PaperScenarios.combined().withName("a\0b"))
                .with(SweepQuestion.VARY, "audit.intensity=1/3:2:4")
                .with(Options.SEED, Long.MAX_VALUE));

    assertThat(mine.open(mine.save(question)).document()).isEqualTo(question);
    assertThat(links.find(links.share(me, question)).orElseThrow().document()).isEqualTo(question);
    assertThat(theirs.restore(mine.archive())).isOne();
    assertThat(theirs.open(theirs.entries().get(0)).document()).isEqualTo(question);
    assertThat(mine.restore(theirs.archive())).isZero();
  }

  @Test
  void namesStayText() {
    for (String name : List.of("'); drop table library_entry; --", ":id ? %s", "<b>税 💶</b>")) {
      mine.save(named(name));
      assertThat(mine.entries().get(0).name()).isEqualTo(name);
    }
    Document withNul = Document.of(PaperScenarios.combined().withDescription("a\0b"));
    assertThat(mine.open(mine.save(withNul)).document()).isEqualTo(withNul);
  }

  @Test
  void anotherVisitorCannotListOpenChangeOrDeleteEvenKnowingTheId() {
    Entry entry = mine.save(named("Mine"));

    assertThat(theirs.entries()).isEmpty();
    assertThat(new String(theirs.archive(), UTF_8)).doesNotContain("Mine");
    assertThatThrownBy(() -> theirs.open(entry)).isInstanceOf(LibraryException.class);
    assertThatThrownBy(() -> theirs.replace(entry, named("X")))
        .isInstanceOf(LibraryException.class);
    assertThatThrownBy(() -> theirs.rename(entry, "X")).isInstanceOf(LibraryException.class);
    assertThatThrownBy(() -> theirs.delete(entry)).isInstanceOf(LibraryException.class);
    assertThat(mine.entries()).containsExactly(entry);
  }

  @Test
  void staleEditsAreRefused() {
    Entry stale = mine.save(named("Original"));
    Entry fresh = mine.rename(stale, "Renamed");

    assertThatThrownBy(() -> mine.replace(stale, named("X")))
        .isInstanceOf(EditConflictException.class);
    assertThatThrownBy(() -> mine.rename(stale, "X")).isInstanceOf(EditConflictException.class);
    assertThatThrownBy(() -> mine.delete(stale)).isInstanceOf(EditConflictException.class);
    assertThat(mine.open(fresh).document()).isEqualTo(named("Renamed"));
  }

  @Test
  void exactlyOneOfSimultaneousEditsWins() throws InterruptedException {
    Entry entry = mine.save(named("Original"));

    assertThat(successesOfEightAtOnce(i -> mine.replace(entry, named("Edit " + i)))).isOne();
  }

  @Test
  void undoPutsADeletedEntryBackAsItWas() {
    Entry entry = mine.save(named("Kept"));
    Library.Saved deleted = mine.delete(entry);
    assertThat(mine.entries()).isEmpty();

    mine.undoDelete(deleted);
    assertThat(mine.open(entry)).isEqualTo(new Library.Saved(entry, named("Kept")));
  }

  @Test
  void copiesGetFreeNamesThatFit() {
    assertThat(mine.saveCopy(named("US (2019)")).name()).isEqualTo("US (2019) (2)");
    assertThat(mine.saveCopy(named("US (2019) (2)")).name()).isEqualTo("US (2019) (3)");
    assertThat(mine.saveCopy(named("x".repeat(Scenario.MAX_NAME_LENGTH))).name()).endsWith("x (2)");
  }

  @Test
  void limitsHoldUnderSimultaneousSaves() throws InterruptedException {
    LibraryLimits tight = new LibraryLimits(3, ROOMY, 5, ROOMY);
    Library limited = new Library(database, tight, me);

    assertThat(successesOfEightAtOnce(i -> limited.save(named("Mine " + i)))).isEqualTo(3);
    assertThatThrownBy(() -> limited.save(named("X")))
        .hasMessageContaining("at most 3 saved items");
    assertThat(
            successesOfEightAtOnce(
                i -> new Library(database, tight, Owner.withKey("key " + i)).save(named("X"))))
        .isEqualTo(2);
    assertThat(limited.entries()).hasSize(3);
  }

  @Test
  void sizeLimitsRefuseEntriesAndLinks() {
    LibraryLimits tight = new LibraryLimits(9, DataSize.ofKilobytes(4), 9, ROOMY);
    Document large = Document.of(PaperScenarios.combined().withDescription("x".repeat(5000)));

    assertThatThrownBy(() -> new Library(database, tight, me).save(large))
        .hasMessageContaining("4 kB");
    assertThatThrownBy(() -> new ShareLinks(database, tight).share(me, large))
        .hasMessageContaining("4 kB");
    assertThat(mine.entries()).isEmpty();
  }

  @Test
  void archiveRestoresElsewhereAndOnlyOnce() {
    List<Document> documents = List.of(named("A"), Document.of(BuiltIns.comparisons().get(0)));
    documents.forEach(mine::save);

    assertThat(theirs.restore(mine.archive())).isEqualTo(2);
    assertThat(theirs.restore(mine.archive())).isZero();
    assertThat(theirs.entries().stream().map(entry -> theirs.open(entry).document()))
        .containsExactlyInAnyOrderElementsOf(documents);
  }

  @Test
  void anArrivingItemWhoseNameIsTakenGetsANumberAndArrivesOnlyOnce() {
    Document own = Document.of(PaperScenarios.combined().withoutEvents().withName("A"));
    theirs.save(own);
    mine.save(named("A"));
    mine.save(named("A (2)"));

    assertThat(theirs.restore(mine.archive())).isEqualTo(2);
    assertThat(theirs.restore(mine.archive())).isZero();
    assertThat(theirs.entries().stream().map(entry -> theirs.open(entry).document()))
        .containsExactlyInAnyOrder(own, named("A (2)"), named("A (3)"));
  }

  @Test
  void archiveWithOneBadItemRestoresNothingAndNamesTheField() {
    mine.save(named("Good"));
    mine.save(named("Bad"));
    byte[] broken =
        new String(mine.archive(), UTF_8)
            .replace("\"Bad\"", "\"Bad\", \"nmae\": 1")
            .getBytes(UTF_8);

    assertThatThrownBy(() -> theirs.restore(broken))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("library[2].document.nmae");
    assertThat(theirs.entries()).isEmpty();
  }

  @Test
  void linkOutlivesChangesToItsOriginal() {
    Entry entry = mine.save(named("Shared"));
    String id = links.share(me, mine.open(entry).document());
    mine.delete(mine.rename(entry, "Changed"));

    assertThat(links.find(id).orElseThrow().document()).isEqualTo(named("Shared"));
    assertThat(links.share(me, named("Shared"))).isEqualTo(id);
    assertThat(links.share(me, named("Sharee"))).isNotEqualTo(id);
    assertThat(links.find(entry.id())).isEmpty();
    assertThat(links.find(id.substring(1) + "\0")).isEmpty();
  }

  @Test
  void linkKnowsWhenTheEngineHasChanged() {
    String id = links.share(me, named("Shared"));
    assertThat(links.find(id).orElseThrow().isFromThisEngine()).isTrue();

    database.write(sql -> sql.sql("update share_link set engine_version = '0.1'").update());
    assertThat(links.find(id).orElseThrow().isFromThisEngine()).isFalse();
    assertThat(links.share(me, named("Shared"))).isNotEqualTo(id);
  }

  @Test
  void ownersKeyIsNotStored() {
    mine.save(named("Mine"));

    Object row = database.read(sql -> sql.sql("select * from library_entry").query().singleRow());
    assertThat(row.toString()).contains("Mine").doesNotContain("my secret key");
  }

  @Test
  void onlyItsOwnerListsCorrectsOrWithdrawsALink() {
    String first = links.share(me, named("First"));
    String second = links.share(me, named("Second"));
    assertThat(links.of(me, 9)).extracting(ShareLinks.Link::id).containsExactly(second, first);
    assertThat(links.of(them, 9)).isEmpty();
    assertThatThrownBy(() -> links.withdraw(them, first)).hasMessageContaining("no longer yours");
    assertThatThrownBy(() -> links.correct(them, first, named("X")))
        .hasMessageContaining("no longer yours");
    assertThat(links.link(first).orElseThrow().proviso()).isEmpty();

    links.correct(me, first, named("Second"));
    assertThat(links.find(first).orElseThrow().document()).isEqualTo(named("Second"));
    assertThat(links.link(first).orElseThrow().proviso()).contains("corrected it on");
    assertThat(links.share(me, named("Second"))).isIn(first, second);

    links.withdraw(me, first);
    links.withdraw(me, second);
    assertThat(links.find(first)).isEmpty();
    assertThat(links.isWithdrawn(first)).isTrue();
    assertThat(links.isWithdrawn(Tokens.next())).isFalse();
    assertThat(links.share(me, named("Second"))).isNotIn(first, second);
  }

  @Test
  void withdrawnLinksFreeTheirRoomAndOnlyTheNewestAreRemembered() {
    ShareLinks tight = new ShareLinks(database, new LibraryLimits(2, ROOMY, 2, ROOMY));
    List<String> ids =
        IntStream.range(0, 4)
            .mapToObj(
                i -> {
                  String id = tight.share(me, named("Link " + i));
                  tight.withdraw(me, id);
                  return id;
                })
            .toList();
    assertThat(ids).map(tight::isWithdrawn).containsExactly(false, false, true, true);
  }

  @Test
  void theTotalSizeHoldsWhenAnItemGrowsAndEasesWhenRowsAreDeletedByHand() {
    LibraryLimits tight = new LibraryLimits(9, ROOMY, 9, DataSize.ofKilobytes(9));
    Document large = Document.of(PaperScenarios.combined().withDescription("x".repeat(5000)));
    Library limited = new Library(database, tight, me);
    new Library(database, tight, them).save(large);
    Entry small = limited.save(named("Small"));
    assertThatThrownBy(() -> limited.replace(small, large)).hasMessageContaining("no room");

    database.write(
        sql -> sql.sql("delete from library_entry where owner = ?").param(them.hash()).update());
    assertThat(limited.replace(small, large).version()).isEqualTo(2);
  }

  @Test
  void aCarriedLibraryIsCopiedOnceAndBothKeepWhatTheyHad() {
    List.of("Mine", "Ours").forEach(name -> mine.save(named(name)));
    List.of("Ours", "Theirs").forEach(name -> theirs.save(named(name)));
    links.share(me, named("Link"));
    String secret = transfers.offer(me, false);
    Object rows =
        database.read(sql -> sql.sql("select * from library_transfer").query().listOfRows());
    assertThat(rows.toString()).contains(me.hash()).doesNotContain(secret);

    assertThat(transfers.inspect(secret, them))
        .contains(new Transfers.Parcel(mine.entries(), 0, false));
    assertThat(theirs.entries()).hasSize(2);
    assertThat(transfers.accept(secret, them)).isEqualTo(new Transfers.Received(1, 0));

    assertThat(theirs.entries()).extracting(Entry::name).containsExactly("Mine", "Theirs", "Ours");
    assertThat(mine.entries()).extracting(Entry::name).containsExactly("Ours", "Mine");
    assertThat(links.of(me, 9)).hasSize(1);
    assertThatThrownBy(() -> transfers.accept(secret, them))
        .hasMessageContaining("no longer works");
  }

  @Test
  void linksChangeHandsOnlyIfOfferedAndIfAllFits() {
    mine.save(named("Mine"));
    String link = links.share(me, named("Link"));
    links.share(them, named("Their link"));
    String secret = transfers.offer(me, true);
    Transfers tight = new Transfers(database, new LibraryLimits(1, ROOMY, 9, ROOMY));

    assertThatThrownBy(() -> tight.accept(secret, them)).hasMessageContaining("at most 1 share");
    assertThat(theirs.entries()).isEmpty();

    assertThat(transfers.accept(secret, them)).isEqualTo(new Transfers.Received(1, 1));
    assertThat(links.of(them, 9)).extracting(ShareLinks.Link::id).contains(link).hasSize(2);
    assertThat(links.of(me, 9)).isEmpty();
  }

  @Test
  void aSecretEndsWhenReplacedCancelledOrOld() {
    assertThatThrownBy(() -> transfers.offer(me, true)).hasMessageContaining("nothing to carry");
    mine.save(named("Mine"));
    String replaced = transfers.offer(me, false);
    String cancelled = transfers.offer(me, false);
    assertThat(transfers.inspect(replaced, them)).isEmpty();
    assertThat(transfers.cancel(me)).isTrue();
    assertThat(transfers.inspect(cancelled, them)).isEmpty();
    String old = transfers.offer(me, false);
    age("library_transfer set expires_at", 1);
    assertThat(transfers.inspect(old, them)).isEmpty();
    assertThat(transfers.isOffering(me)).isFalse();
    assertThat(transfers.cancel(me)).isFalse();
  }

  @Test
  void onlyWhatTheHostAsksForIsPrunedAndADryRunOnlyTells() {
    mine.save(named("Old"));
    theirs.save(named("Old too"));
    String old = links.share(me, named("Old"));
    links.share(me, named("Shared again"));
    age("library_entry set updated_at", 31);
    age("share_link set created_at", 31);
    mine.save(named("New"));
    String again = links.share(me, named("Shared again"));
    Duration month = Duration.ofDays(30);

    prune(null, null, false);
    prune(month, month, true);
    assertThat(Pruning.ITEMS.run(database, Instant.now(), month, true))
        .contains("would delete saved items", "2 in all", "affected: 2");
    assertThat(mine.entries()).hasSize(2);

    prune(month, Duration.ofDays(32), false);
    assertThat(mine.entries()).extracting(Entry::name).containsExactly("New");
    assertThat(links.find(old)).isPresent();
    prune(null, month, false);
    assertThat(links.of(me, 9)).extracting(ShareLinks.Link::id).containsExactly(again);
  }

  private void prune(Duration items, Duration shared, boolean dryRun) {
    var settings = new StorageSettings(null, Duration.ofDays(1), 1, items, shared, dryRun);
    try (Upkeep upkeep = new Upkeep(database, null, settings)) {
      upkeep.doChores(Instant.now());
    }
  }

  private void age(String column, int days) {
    OffsetDateTime then = Instant.now().minus(Duration.ofDays(days)).atOffset(ZoneOffset.UTC);
    database.write(sql -> sql.sql("update " + column + " = ?").param(then).update());
  }

  private static Document named(String name) {
    return Document.of(PaperScenarios.combined().withName(name));
  }

  private static long successesOfEightAtOnce(IntConsumer action) throws InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Callable<Boolean>> tasks =
        IntStream.range(0, 8).<Callable<Boolean>>mapToObj(i -> () -> succeeds(action, i)).toList();
    List<Future<Boolean>> outcomes = threads.invokeAll(tasks);
    threads.shutdown();
    return outcomes.stream().filter(StorageContract::valueOf).count();
  }

  private static boolean succeeds(IntConsumer action, int index) {
    try {
      action.accept(index);
      return true;
    } catch (LibraryException refusal) {
      assertThat(refusal).hasMessageNotContaining("database");
      return false;
    }
  }

  private static boolean valueOf(Future<Boolean> outcome) {
    return assertThat(outcome).succeedsWithin(Duration.ZERO).actual().equals(true);
  }
}
