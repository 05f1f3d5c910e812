package org.taxlab.hosting;

import org.taxlab.model.Internal;

/** The largest request that the host allows, in bytes, for those who read a request themselves. */
@Internal
public record RequestSize(long limit) {}
