<?xml version="1.0" encoding="UTF-8"?>
<!-- What the team does while the ball is not in play. The rules' distances are kept below the tree. -->
<root BTCPP_format="4" main_tree_to_execute="DeadBall">
  <include path="tactics.xml"/>

  <BehaviorTree ID="DeadBall">
    <Fallback>
      <Sequence>
        <PhaseIs phase="HALT"/>
        <SubTree ID="Halt"/>
      </Sequence>
      <Sequence>
        <PhaseIs phase="PREPARE_KICKOFF;KICKOFF"/>
        <SubTree ID="KickOff"/>
      </Sequence>
      <Sequence>
        <PhaseIs phase="FREE_KICK" owner="US"/>
        <SubTree ID="OurFreeKick"/>
      </Sequence>
      <Sequence>
        <PhaseIs phase="PREPARE_PENALTY;PENALTY;PENALTY_RUNNING" owner="US"/>
        <SubTree ID="OurPenalty"/>
      </Sequence>
      <Sequence>
        <PhaseIs phase="PREPARE_PENALTY;PENALTY;PENALTY_RUNNING" owner="THEM"/>
        <SubTree ID="TheirPenalty"/>
      </Sequence>
      <Sequence>
        <PhaseIs phase="PLACEMENT" owner="US"/>
        <SubTree ID="OurPlacement"/>
      </Sequence>
      <Sequence>
        <Fallback>
          <PhaseIs phase="TIMEOUT"/>
          <NextPhaseIs phase="PREPARE_KICKOFF"/>
        </Fallback>
        <SubTree ID="HomeFormation"/>
      </Sequence>
      <SubTree ID="KeepAway" name="stop, their free kick, their placement"/>
    </Fallback>
  </BehaviorTree>

  <!-- A robot that is told nothing stands. -->
  <BehaviorTree ID="Halt">
    <KeepRunningUntilFailure>
      <AlwaysSuccess/>
    </KeepRunningUntilFailure>
  </BehaviorTree>

  <BehaviorTree ID="KeepAway">
    <Lineup>
      <SubTree ID="Keeper"/>
      <SubTree ID="Blocker" distance="0.72"/>
      <SubTree ID="Shape"/>
    </Lineup>
  </BehaviorTree>

  <BehaviorTree ID="KickOff">
    <Lineup>
      <SubTree ID="Keeper"/>
      <Fallback>
        <Sequence>
          <PhaseIs phase="KICKOFF" owner="US"/>
          <SubTree ID="Taker"/>
        </Sequence>
        <Sequence>
          <PhaseIs phase="PREPARE_KICKOFF" owner="US"/>
          <SubTree ID="Blocker" name="behind the ball" distance="0.3"/>
        </Sequence>
        <SubTree ID="Blocker" distance="0.72"/>
      </Fallback>
      <SubTree ID="KickOffShape"/>
    </Lineup>
  </BehaviorTree>

  <BehaviorTree ID="OurFreeKick">
    <Lineup>
      <SubTree ID="Keeper"/>
      <SubTree ID="Taker"/>
      <SubTree ID="Shape"/>
    </Lineup>
  </BehaviorTree>

  <BehaviorTree ID="OurPlacement">
    <Lineup>
      <SubTree ID="Placer"/>
      <SubTree ID="Keeper"/>
      <SubTree ID="Shape"/>
    </Lineup>
  </BehaviorTree>

  <!-- The penalties of a shoot-out are played in the same way. -->
  <BehaviorTree ID="OurPenalty">
    <Lineup>
      <SubTree ID="Keeper"/>
      <IfThenElse>
        <PhaseIs phase="PREPARE_PENALTY"/>
        <SubTree ID="Blocker" name="behind the ball" distance="0.3"/>
        <BallRole>
          <TakePenalty/>
        </BallRole>
      </IfThenElse>
      <SubTree ID="PenaltyShape" x="-0.7"/>
    </Lineup>
  </BehaviorTree>

  <BehaviorTree ID="TheirPenalty">
    <Lineup>
      <KeeperRole>
        <KeepPenalty/>
      </KeeperRole>
      <SubTree ID="PenaltyShape" x="0.65"/>
    </Lineup>
  </BehaviorTree>
</root>
