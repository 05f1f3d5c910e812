package org.taxlab.hosting;

import org.taxlab.model.Internal;

/** A screen whose user waits for others. Out of view it may stay unused as long as in view. */
@Internal
public interface FollowsLecture {}
