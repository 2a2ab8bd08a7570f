<?xml version="1.0" encoding="UTF-8"?>
<!-- Groups of robots. A Lineup fills its roles from the top until the robots run out. -->
<root BTCPP_format="4" main_tree_to_execute="HomeFormation">
  <include path="players.xml"/>

  <BehaviorTree ID="AttackingShape">
    <Lineup>
      <ReactiveFallback name="a guard is wall enough">
        <GoalNeedsGuard/>
        <SubTree ID="Wall" rank="1"/>
      </ReactiveFallback>
      <SubTree ID="Assistant" rank="1"/>
      <SubTree ID="MarkerIfNeeded" rank="1" min_threat="0.25"/>
      <SubTree ID="Assistant" rank="2"/>
      <SubTree ID="Assistant" rank="3"/>
      <SubTree ID="MarkerIfNeeded" rank="2" min_threat="0.2"/>
      <SubTree ID="Wall" rank="2"/>
      <SubTree ID="Assistant" rank="4"/>
      <SubTree ID="MarkerIfNeeded" rank="3" min_threat="0.2"/>
      <SubTree ID="Assistant" rank="5"/>
      <SubTree ID="Wall" rank="3"/>
      <SubTree ID="Assistant" rank="6"/>
      <SubTree ID="Assistant" rank="7"/>
    </Lineup>
  </BehaviorTree>

  <BehaviorTree ID="DefendingShape">
    <Lineup>
      <SubTree ID="Wall" rank="1"/>
      <SubTree ID="MarkerIfNeeded" rank="1" min_threat="0.05"/>
      <SubTree ID="MarkerIfNeeded" rank="2" min_threat="0.5"/>
      <SubTree ID="ThiefIfNeeded"/>
      <SubTree ID="MarkerIfNeeded" rank="2" min_threat="0.2"/>
      <SubTree ID="MarkerIfNeeded" rank="3" min_threat="0.35"/>
      <SubTree ID="MarkerIfNeeded" rank="4" min_threat="0.35"/>
      <SubTree ID="WallIfNeeded" rank="2" min_threat="0.25"/>
      <SubTree ID="Assistant" rank="1"/>
      <SubTree ID="Marker" rank="1"/>
      <SubTree ID="Wall" rank="2"/>
      <SubTree ID="Marker" rank="2"/>
      <SubTree ID="Marker" rank="3"/>
      <SubTree ID="Wall" rank="3"/>
      <SubTree ID="Assistant" rank="2"/>
      <SubTree ID="Marker" rank="4"/>
      <SubTree ID="Marker" rank="5"/>
    </Lineup>
  </BehaviorTree>

  <!-- In a stoppage, gets ready for what the referee has announced. -->
  <BehaviorTree ID="Shape">
    <WhileDoElse>
      <WeControlBall/>
      <Lineup>
        <SubTree ID="SetPieceAttack"/>
        <SubTree ID="AttackingShape"/>
      </Lineup>
      <Lineup>
        <SubTree ID="SetPieceDefence"/>
        <SubTree ID="DefendingShape"/>
      </Lineup>
    </WhileDoElse>
  </BehaviorTree>
  <!-- Our free kicks in their half. Runners start away from where they mean to score; y = 1 is the ball's side. -->
  <BehaviorTree ID="SetPieceAttack">
    <ReactiveSequence>
      <Fallback>
        <PhaseIs phase="FREE_KICK"/>
        <NextPhaseIs phase="FREE_KICK"/>
      </Fallback>
      <BallBeyond x="0.2"/>
      <WhileDoElse>
        <BallBeyond x="0.7"/>
        <Lineup name="corner">
          <SubTree ID="Wall" rank="1"/>
          <SubTree ID="SetPieceRunner" rank="1" x="0.45" y="-0.55"/>
          <SubTree ID="SetPieceRunner" rank="2" x="0.35" y="-0.05"/>
          <SubTree ID="MarkerIfNeeded" rank="1" min_threat="0.25"/>
          <SubTree ID="SetPieceRunner" rank="3" x="0.35" y="0.45"/>
        </Lineup>
        <Lineup name="free kick">
          <SubTree ID="Wall" rank="1"/>
          <SubTree ID="SetPieceRunner" rank="1" x="0.6" y="-0.7"/>
          <SubTree ID="SetPieceRunner" rank="2" x="0.3" y="-0.3"/>
          <SubTree ID="MarkerIfNeeded" rank="1" min_threat="0.25"/>
        </Lineup>
      </WhileDoElse>
    </ReactiveSequence>
  </BehaviorTree>
  <!-- Their restarts in our half. The blocker covers the direct shot, so the runners come first. -->
  <BehaviorTree ID="SetPieceDefence">
    <ReactiveFallback>
      <BallBeyond x="0.2"/>
      <Lineup>
        <SubTree ID="MarkerIfNeeded" rank="1" min_threat="0.1"/>
        <SubTree ID="MarkerIfNeeded" rank="2" min_threat="0.1"/>
        <WhileDoElse>
          <BallBeyond x="-0.85"/>
          <SubTree ID="Wall" rank="1"/>
          <SubTree ID="Post" name="before the goal at a corner" title="sweeper" rank="1" x="-0.74" y="0"/>
        </WhileDoElse>
        <SubTree ID="MarkerIfNeeded" rank="3" min_threat="0.15"/>
        <SubTree ID="MarkerIfNeeded" rank="4" min_threat="0.15"/>
        <SubTree ID="Wall" rank="2"/>
        <SubTree ID="MarkerIfNeeded" rank="5" min_threat="0.15"/>
      </Lineup>
    </ReactiveFallback>
  </BehaviorTree>

  <!-- Formations: x and y run from -1 to 1 on a field of any size. -->
  <BehaviorTree ID="HomeFormation">
    <Lineup>
      <SubTree ID="Keeper"/>
      <SubTree ID="Post" title="striker" rank="1" x="-0.17" y="0"/>
      <SubTree ID="KickOffShape"/>
    </Lineup>
  </BehaviorTree>

  <BehaviorTree ID="KickOffShape">
    <Lineup>
      <SubTree ID="Wall" rank="1"/>
      <SubTree ID="Post" title="assistant" rank="1" x="-0.08" y="0.55"/>
      <SubTree ID="Post" title="assistant" rank="2" x="-0.08" y="-0.55"/>
      <SubTree ID="Wall" rank="2"/>
      <SubTree ID="Post" title="marker" rank="1" x="-0.35" y="0.25"/>
      <SubTree ID="Post" title="marker" rank="2" x="-0.35" y="-0.25"/>
      <SubTree ID="Wall" rank="3"/>
      <SubTree ID="Post" title="assistant" rank="3" x="-0.25" y="0.8"/>
      <SubTree ID="Post" title="assistant" rank="4" x="-0.25" y="-0.8"/>
      <SubTree ID="Post" title="marker" rank="3" x="-0.5" y="0"/>
    </Lineup>
  </BehaviorTree>

  <!-- A row across the field at x, out of the taker's way. -->
  <BehaviorTree ID="PenaltyShape">
    <Lineup>
      <SubTree ID="Post" title="onlooker" rank="1" x="{x}" y="0.45"/>
      <SubTree ID="Post" title="onlooker" rank="2" x="{x}" y="-0.45"/>
      <SubTree ID="Post" title="onlooker" rank="3" x="{x}" y="0.55"/>
      <SubTree ID="Post" title="onlooker" rank="4" x="{x}" y="-0.55"/>
      <SubTree ID="Post" title="onlooker" rank="5" x="{x}" y="0.65"/>
      <SubTree ID="Post" title="onlooker" rank="6" x="{x}" y="-0.65"/>
      <SubTree ID="Post" title="onlooker" rank="7" x="{x}" y="0.75"/>
      <SubTree ID="Post" title="onlooker" rank="8" x="{x}" y="-0.75"/>
      <SubTree ID="Post" title="onlooker" rank="9" x="{x}" y="0.85"/>
      <SubTree ID="Post" title="onlooker" rank="10" x="{x}" y="-0.85"/>
      <SubTree ID="Post" title="onlooker" rank="11" x="{x}" y="0.95"/>
    </Lineup>
  </BehaviorTree>

  <!-- Robots that a card has made too many park behind our goal line, or else wait at the halfway line. -->
  <BehaviorTree ID="Substitutes">
    <Lineup>
      <SubTree ID="Substitute" rank="1" x="-0.03"/>
      <SubTree ID="Substitute" rank="2" x="-0.09"/>
      <SubTree ID="Substitute" rank="3" x="-0.15"/>
      <SubTree ID="Substitute" rank="4" x="0.03"/>
      <SubTree ID="Substitute" rank="5" x="0.09"/>
    </Lineup>
  </BehaviorTree>
</root>
