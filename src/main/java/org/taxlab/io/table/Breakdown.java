package org.taxlab.io.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;

/**
 * Something that splits a table into groups, each with classes of its own: sex, region or year.
 *
 * @param groups a value of {@link Setting#GROUP} for each
 * @param taken the value of the one that is read, or null while the user has to choose
 */
@Internal
public record Breakdown(String name, List<Question.Answer> groups, @Nullable String taken) {}
