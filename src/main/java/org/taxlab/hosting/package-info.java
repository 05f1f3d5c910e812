/** What the open web needs: security headers, the owner cookie, admission and metrics. */
@NullMarked
package org.taxlab.hosting;

import org.jspecify.annotations.NullMarked;
