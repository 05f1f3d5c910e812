package org.taxlab.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.taxlab.model.Scenario;

/**
 * One owner's saved documents. Every statement names the owner, so an entry's id alone opens
 * nothing. Any method may throw {@link LibraryException}.
 */
public final class Library {

  private static final String INSERT =
      """
      insert into library_entry
        (id, owner, version, kind, name, description, outline, document, bytes, updated_at)
      values
        (:id, :owner, :version, :kind, :name, :description, :outline, :document, :bytes, :at)""";

  private static final String UPDATE =
      """
      update library_entry
      set version = :version, kind = :kind, name = :name, description = :description,
        outline = :outline, document = :document, bytes = :bytes, updated_at = :at
      where id = :id and owner = :owner and version = :version - 1""";

  /** At most two digits, so that a year in brackets stays. */
  private static final Pattern COPY_NUMBER = Pattern.compile(" \\(\\d{1,2}\\)$");

  private final Database database;
  private final LibraryLimits limits;
  private final Owner owner;

  Library(Database database, LibraryLimits limits, Owner owner) {
    this.database = database;
    this.limits = limits;
    this.owner = owner;
  }

  /** A document with the entry it was read from. */
  public record Saved(Entry entry, Document document) {}

  /** The most recently changed first. */
  public List<Entry> entries() {
    return database.read(
        sql ->
            sql.sql(
                    """
                    select id, version, kind, name, description, outline, updated_at
                    from library_entry where owner = ? order by updated_at desc, id""")
                .param(owner.hash())
                .query((row, index) -> entryIn(row))
                .list());
  }

  /** The entry's document as it is now, which may be newer than the entry. */
  public Saved open(Entry entry) {
    return database
        .read(
            sql ->
                sql.sql("select * from library_entry where id = ? and owner = ?")
                    .params(entry.id(), owner.hash())
                    .query((row, index) -> new Saved(entryIn(row), documentIn(row)))
                    .optional())
        .orElseThrow(() -> new EditConflictException(entry));
  }

  public Entry save(Document document) {
    return store(INSERT, describe(Tokens.next(), 1, document), document);
  }

  /** Saves the document under its name and the first free number, such as "Crackdown (2)". */
  public Entry saveCopy(Document document) {
    Set<String> taken = entries().stream().map(Entry::name).collect(toSet());
    return save(
        copies(document).filter(copy -> !taken.contains(copy.name())).findFirst().orElseThrow());
  }

  /** The document under its name and each number from 2, without end. */
  private static Stream<Document> copies(Document document) {
    String stem = COPY_NUMBER.matcher(document.name()).replaceFirst("");
    return Stream.iterate(2, number -> number + 1)
        .map(
            number -> {
              String suffix = " (" + number + ")";
              int room = Math.min(stem.length(), Scenario.MAX_NAME_LENGTH - suffix.length());
              return document.withName(stem.substring(0, room) + suffix);
            });
  }

  /** Overwrites the entry, unless it has changed since it was read. */
  public Entry replace(Entry entry, Document document) {
    return store(UPDATE, describe(entry.id(), entry.version() + 1, document), document, entry);
  }

  public Entry rename(Entry entry, String name) {
    return replace(entry, open(entry).document().withName(name));
  }

  /** Deletes the entry, unless it has changed since it was read, and returns what undoes that. */
  public Saved delete(Entry entry) {
    Saved saved = open(entry);
    int deleted =
        database.write(
            sql ->
                sql.sql("delete from library_entry where id = ? and owner = ? and version = ?")
                    .params(entry.id(), owner.hash(), entry.version())
                    .update());
    if (deleted == 0) {
      throw new EditConflictException(entry);
    }
    return saved;
  }

  /** Puts a deleted entry back as it was. */
  public Entry undoDelete(Saved deleted) {
    return store(INSERT, deleted.entry(), deleted.document());
  }

  /** All documents as one file, which {@link #restore} reads. */
  public byte[] archive() {
    return LibraryArchive.write(database.read(this::documents));
  }

  /** The size beyond which {@link #restore} refuses a file. */
  public int largestArchive() {
    return (int) Math.min(Integer.MAX_VALUE, limits.sizePerVisitor().toBytes() * 5 / 4);
  }

  /**
   * Adds an archive's documents, all or none, except for those that are here already.
   *
   * @return how many were added
   * @throws org.taxlab.model.InvalidInputException if the file is not a valid archive
   */
  public int restore(byte[] archive) {
    List<Document> restored = LibraryArchive.read(archive, largestArchive());
    if (restored.size() > limits.perVisitor()) {
      throw new LibraryException(
          "The file holds %d items, but this server keeps at most %d for one visitor."
              .formatted(restored.size(), limits.perVisitor()));
    }
    return database.write(sql -> addMissing(sql, restored));
  }

  /**
   * Adds those that are not here already, and returns their number. One whose name another item
   * here has gets a number, under which it is recognised the next time.
   */
  int addMissing(JdbcClient sql, List<Document> given) {
    Set<Document> present = new HashSet<>(documents(sql));
    Set<String> here = present.stream().map(Document::name).collect(toSet());
    Set<String> taken = new HashSet<>(here);
    given.forEach(document -> taken.add(document.name()));
    int added = 0;
    for (Document document : given) {
      Document named =
          present.contains(document) || !here.contains(document.name())
              ? document
              : copies(document)
                  .filter(copy -> present.contains(copy) || !taken.contains(copy.name()))
                  .findFirst()
                  .orElseThrow();
      if (!present.contains(named)) {
        execute(sql, INSERT, describe(Tokens.next(), 1, named), named);
        taken.add(named.name());
        added++;
      }
    }
    Quota.ENTRIES.enforce(sql, owner, limits);
    return added;
  }

  List<Document> documents(JdbcClient sql) {
    return sql.sql(
            "select kind, document from library_entry where owner = ? order by updated_at, id")
        .param(owner.hash())
        .query((row, index) -> documentIn(row))
        .list();
  }

  private Entry store(String statement, Entry entry, Document document) {
    return store(statement, entry, document, entry);
  }

  private Entry store(String statement, Entry entry, Document document, Entry before) {
    return database.write(
        sql -> {
          if (execute(sql, statement, entry, document) == 0) {
            throw new EditConflictException(before);
          }
          Quota.ENTRIES.enforce(sql, owner, limits);
          return entry;
        });
  }

  private int execute(JdbcClient sql, String statement, Entry entry, Document document) {
    String json = document.json();
    int bytes = json.getBytes(UTF_8).length;
    Quota.ENTRIES.count(sql, bytes);
    return sql.sql(statement)
        .params(
            Map.of(
                "id", entry.id(),
                "owner", owner.hash(),
                "version", entry.version(),
                "kind", entry.kind().name(),
                "name", entry.name(),
                "description", entry.description(),
                "outline", entry.outline(),
                "document", json,
                "bytes", bytes,
                "at", entry.updatedAt().atOffset(ZoneOffset.UTC)))
        .update();
  }

  private static Entry describe(String id, int version, Document document) {
    return new Entry(
        id,
        version,
        document.kind(),
        storable(document.name()),
        storable(document.description()),
        storable(document.outline()),
        Instant.now().truncatedTo(ChronoUnit.MICROS));
  }

  /** PostgreSQL refuses NUL in text. The document keeps it, as a JSON escape. */
  private static String storable(String text) {
    return text.replace('\0', ' ');
  }

  private static Entry entryIn(ResultSet row) throws SQLException {
    return new Entry(
        row.getString("id"),
        row.getInt("version"),
        Document.Kind.valueOf(row.getString("kind")),
        row.getString("name"),
        row.getString("description"),
        row.getString("outline"),
        row.getObject("updated_at", OffsetDateTime.class).toInstant());
  }

  static Document documentIn(ResultSet row) throws SQLException {
    return Document.Kind.valueOf(row.getString("kind")).read(row.getString("document"));
  }
}
