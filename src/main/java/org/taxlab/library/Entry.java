package org.taxlab.library;

import java.time.Instant;

/**
 * A saved document as it was when listed. Changes are made through an entry, and are refused if the
 * stored version has moved on.
 */
public record Entry(
    String id,
    int version,
    Document.Kind kind,
    String name,
    String description,
    String outline,
    Instant updatedAt) {}
