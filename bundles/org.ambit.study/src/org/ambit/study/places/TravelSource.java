package org.ambit.study.places;

import org.ambit.foundation.Progress;
import org.ambit.foundation.files.Cache;
import org.ambit.network.Travel;

/** Travel data that has been read and checked. Building it may take a while. */
public interface TravelSource {
  Travel travel(Cache cache, Progress progress);
}
