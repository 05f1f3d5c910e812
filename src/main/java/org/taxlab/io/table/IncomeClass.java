package org.taxlab.io.table;

/**
 * One class as read from a table.
 *
 * @param name empty if the table gives none
 * @param income per head
 * @param weight its share or count, not yet normalised
 */
record IncomeClass(int row, String name, double income, double weight, double taxRate) {}
