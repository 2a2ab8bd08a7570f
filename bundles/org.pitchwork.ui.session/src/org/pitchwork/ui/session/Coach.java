package org.pitchwork.ui.session;

import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.report.Order;

/** The operator's orders to the watched team, in a simulation or a live run. Any thread. */
public final class Coach {
  private final Session session;

  public Coach(Session session) {
    this.session = session;
  }

  /** Tells whether the watched team runs here, and so takes orders. */
  public boolean hasTeam() {
    return session.watchedTeam().isPresent();
  }

  public void bench(int robot, boolean benched) {
    tell(
        new Order.Bench(robot, benched),
        "robot " + robot + (benched ? " is benched" : " may play"));
  }

  public void askForSubstitution(boolean wanted) {
    tell(
        new Order.Ask(TeamRequest.substitution(wanted)),
        wanted ? "asking for a substitution" : "withdrawing the substitution request");
  }

  public void chooseAdvantage(boolean playOn) {
    tell(
        new Order.Ask(TeamRequest.advantage(playOn)),
        "asking to " + (playOn ? "play on" : "stop") + " when the opponent has too many robots");
  }

  /** Returns the advantage choice in force, which a tree may have made. */
  public boolean playsOn() {
    return session.watchedTeam().filter(TeamLoop::playsOn).isPresent();
  }

  private void tell(Order order, String words) {
    session
        .watchedTeam()
        .ifPresent(
            team -> {
              team.tell(order);
              session.journal().note("operator", words);
            });
  }
}
