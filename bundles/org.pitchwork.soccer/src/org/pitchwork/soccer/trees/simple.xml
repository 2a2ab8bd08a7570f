<?xml version="1.0" encoding="UTF-8"?>
<!-- A sparring partner: a keeper, two defenders, and the rest chase the ball and shoot. -->
<root BTCPP_format="4" main_tree_to_execute="SimpleGame">
  <include path="restarts.xml"/>

  <BehaviorTree ID="SimpleGame">
    <Lineup>
      <ReplaceKeeper/>
      <SubTree ID="Substitutes"/>
      <Repeat name="forever" num_cycles="-1">
        <Interrupter>
          <RefereeChanged/>
          <IfThenElse>
            <Fallback>
              <PhaseIs phase="RUNNING"/>
              <PhaseIs phase="KICKOFF;FREE_KICK" owner="US"/>
            </Fallback>
            <SubTree ID="Chase"/>
            <SubTree ID="DeadBall"/>
          </IfThenElse>
          <AlwaysSuccess name="select again"/>
        </Interrupter>
      </Repeat>
    </Lineup>
  </BehaviorTree>

  <BehaviorTree ID="Chase">
    <Lineup>
      <SubTree ID="Keeper"/>
      <BallRole>
        <SubTree ID="ChaseAndShoot" robot="{robot}"/>
      </BallRole>
      <SubTree ID="Wall" rank="1"/>
      <SubTree ID="Wall" rank="2"/>
      <SubTree ID="Chaser" rank="1" distance="0.70"/>
      <SubTree ID="Chaser" rank="2" distance="0.95"/>
      <SubTree ID="Chaser" rank="3" distance="1.20"/>
      <SubTree ID="Chaser" rank="4" distance="1.45"/>
      <SubTree ID="Chaser" rank="5" distance="1.70"/>
      <SubTree ID="Chaser" rank="6" distance="1.95"/>
      <SubTree ID="Chaser" rank="7" distance="2.20"/>
    </Lineup>
  </BehaviorTree>

  <!-- It leaves the ball to the taker of a restart, and to the striker when a crowd has locked it in. -->
  <BehaviorTree ID="Chaser">
    <Role title="chaser" rank="{rank}">
      <WhileDoElse>
        <Sequence>
          <PhaseIs phase="RUNNING"/>
          <Inverter>
            <BallStuck seconds="1.9"/>
          </Inverter>
        </Sequence>
        <SubTree ID="ChaseAndShoot" robot="{robot}"/>
        <ReactiveSequence>
          <FindBlockingSpot distance="{distance}"/>
          <MoveTo/>
        </ReactiveSequence>
      </WhileDoElse>
    </Role>
  </BehaviorTree>

  <BehaviorTree ID="ChaseAndShoot">
    <ReactiveFallback>
      <ReactiveSequence name="leave it to our keeper">
        <BallRestsInOurArea/>
        <SubTree ID="StandOff" robot="{robot}"/>
      </ReactiveSequence>
      <ReactiveSequence>
        <BallComes/>
        <Intercept/>
      </ReactiveSequence>
      <ReactiveSequence>
        <FindShot/>
        <Shoot tolerance="0.06"/>
      </ReactiveSequence>
    </ReactiveFallback>
  </BehaviorTree>
</root>
