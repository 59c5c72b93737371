package org.ambit.simulation;

/**
 * The whole story of a counted call.
 *
 * @param number its rank in order of receipt, from 1
 * @param hospital -1 if the patient was not transported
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
