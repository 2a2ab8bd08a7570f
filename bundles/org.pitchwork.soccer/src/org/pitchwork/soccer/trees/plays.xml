<?xml version="1.0" encoding="UTF-8"?>
<!-- What the team does while the ball is in play. -->
<root BTCPP_format="4" main_tree_to_execute="OpenPlay">
  <include path="tactics.xml"/>

  <BehaviorTree ID="OpenPlay">
    <WhileDoElse>
      <BallSeen/>
      <Repeat name="forever" num_cycles="-1">
        <Fallback>
          <SubTree ID="OffensiveGame"/>
          <SubTree ID="DefensiveGame"/>
        </Fallback>
      </Repeat>
      <SubTree ID="HomeFormation"/>
    </WhileDoElse>
  </BehaviorTree>

  <!-- Fails when the ball is lost. -->
  <BehaviorTree ID="OffensiveGame">
    <ReactiveSequence>
      <WeControlBall/>
      <Inverter>
        <BallOutOfPlay/>
      </Inverter>
      <Lineup>
        <SubTree ID="Keeper"/>
        <SubTree ID="Striker"/>
        <SubTree ID="AttackingShape"/>
      </Lineup>
    </ReactiveSequence>
  </BehaviorTree>

  <!-- Succeeds when the ball is won. -->
  <BehaviorTree ID="DefensiveGame">
    <Interrupter>
      <BallOutOfPlay/>
      <Interrupter>
        <WeControlBall/>
        <Lineup>
          <SubTree ID="Keeper"/>
          <SubTree ID="Striker"/>
          <SubTree ID="DefendingShape"/>
        </Lineup>
        <AlwaysSuccess name="go over to the attack"/>
      </Interrupter>
      <ReactiveFallback name="wait for the whistle">
        <Inverter>
          <BallOutOfPlay/>
        </Inverter>
        <Lineup>
          <SubTree ID="Keeper"/>
          <SubTree ID="Blocker" distance="0.8"/>
          <SubTree ID="Shape"/>
        </Lineup>
      </ReactiveFallback>
    </Interrupter>
  </BehaviorTree>
</root>
