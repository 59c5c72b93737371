package org.ambit.runner;

import org.ambit.foundation.Cache;
import org.ambit.foundation.Progress;
import org.ambit.network.Travel;

/** Travel data that has been read and checked. Building it may take a while. */
interface TravelSource {
  Travel travel(Cache cache, Progress progress);
}
