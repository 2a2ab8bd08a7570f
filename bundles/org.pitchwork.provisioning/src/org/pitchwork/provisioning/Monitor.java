package org.pitchwork.provisioning;

/** Follows one job. It is called on the job's thread. */
public interface Monitor {
  /** Tells what is being done, and the share of the whole job that is done, from 0 to 1. */
  default void progress(String step, double share) {}

  /** Asked often. Once it says yes, the job ends and nothing has changed. */
  default boolean cancelled() {
    return false;
  }

  /** Asks the user, after the download and before any of its code runs. */
  default boolean trusts(Consent question) {
    return false;
  }
}
