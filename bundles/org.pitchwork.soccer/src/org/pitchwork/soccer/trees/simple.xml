<?xml version="1.0" encoding="UTF-8"?>
<!-- A sparring partner: a keeper, two defenders, and the rest chase the ball and shoot. -->
<root BTCPP_format="4" main_tree_to_execute="SimpleGame">
  <include path="restarts.xml"/>

  <BehaviorTree ID="SimpleGame">
    <Lineup>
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
      <SubTree ID="Chaser" rank="1"/>
      <SubTree ID="Chaser" rank="2"/>
      <SubTree ID="Chaser" rank="3"/>
      <SubTree ID="Chaser" rank="4"/>
      <SubTree ID="Chaser" rank="5"/>
      <SubTree ID="Chaser" rank="6"/>
      <SubTree ID="Chaser" rank="7"/>
    </Lineup>
  </BehaviorTree>

  <!-- At a restart it leaves the ball to the taker. -->
  <BehaviorTree ID="Chaser">
    <Role title="chaser" rank="{rank}">
      <WhileDoElse>
        <PhaseIs phase="RUNNING"/>
        <SubTree ID="ChaseAndShoot" robot="{robot}"/>
        <ReactiveSequence>
          <FindBlockingSpot distance="1"/>
          <MoveTo/>
        </ReactiveSequence>
      </WhileDoElse>
    </Role>
  </BehaviorTree>

  <BehaviorTree ID="ChaseAndShoot">
    <ReactiveFallback>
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
