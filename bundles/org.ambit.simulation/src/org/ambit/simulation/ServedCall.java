package org.ambit.simulation;

/**
 * Everything that happened to one call, from its receipt until its ambulance was free.
 *
 * @param number its rank among the counted calls in order of receipt, from 1; 0 for a call of the
 *     warm-up
 * @param hospital the hospital's index, or -1 if the patient was not transported
 */
public record ServedCall(
    long number,
    double receivedMinute,
    int place,
    int priority,
    int ambulance,
    double delayMinutes,
    double queueMinutes,
    double turnoutMinutes,
    double driveMinutes,
    double responseMinutes,
    boolean late,
    double sceneMinutes,
    int hospital,
    double transportMinutes,
    double handoverMinutes) {}
