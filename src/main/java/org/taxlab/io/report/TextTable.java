package org.taxlab.io.report;

import java.util.List;

/** A table for people to read. The first cell of a row names it. */
public record TextTable(String caption, List<String> headers, List<List<String>> rows) {}
