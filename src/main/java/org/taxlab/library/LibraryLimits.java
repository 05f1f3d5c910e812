package org.taxlab.library;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Limits on what is stored. Each holds for saved entries and, separately, for share links.
 *
 * @param perVisitor documents of one visitor
 * @param sizePerVisitor their size
 * @param total documents of all visitors
 * @param totalSize their size
 */
@ConfigurationProperties("taxlab.library")
record LibraryLimits(
    @DefaultValue("500") int perVisitor,
    @DefaultValue("8MB") DataSize sizePerVisitor,
    @DefaultValue("50000") int total,
    @DefaultValue("500MB") DataSize totalSize) {}
