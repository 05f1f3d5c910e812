/** Tax Evasion Lab: a simulator of tax compliance under audits and imitation. */
@NullMarked
package org.taxlab;

import org.jspecify.annotations.NullMarked;
