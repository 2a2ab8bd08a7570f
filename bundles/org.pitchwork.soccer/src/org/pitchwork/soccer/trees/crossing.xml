<?xml version="1.0" encoding="UTF-8"?>
<!-- A sparring partner that attacks by crosses and dribbles, with all but a wall of two. -->
<root BTCPP_format="4" main_tree_to_execute="Game">
  <include path="game.xml"/>
  <BehaviorTree ID="AttackingShape">
    <Lineup>
      <SubTree ID="Wall" rank="1"/>
      <SubTree ID="Winger" rank="1" x="0.75" y="0.5"/>
      <SubTree ID="Winger" rank="2" x="0.75" y="-0.5"/>
      <SubTree ID="Assistant" rank="3"/>
      <SubTree ID="Wall" rank="2"/>
      <SubTree ID="Assistant" rank="4"/>
      <SubTree ID="Marker" rank="1"/>
      <SubTree ID="Assistant" rank="5"/>
      <SubTree ID="Marker" rank="2"/>
      <SubTree ID="Assistant" rank="6"/>
    </Lineup>
  </BehaviorTree>
  <!-- One winger stays up the field, for the break. -->
  <BehaviorTree ID="DefendingShape">
    <Lineup>
      <SubTree ID="Wall" rank="1"/>
      <SubTree ID="Wall" rank="2"/>
      <SubTree ID="Marker" rank="1"/>
      <SubTree ID="Winger" rank="1" x="0.3" y="0.5"/>
      <SubTree ID="Marker" rank="2"/>
      <SubTree ID="Winger" rank="2" x="0.3" y="-0.5"/>
      <SubTree ID="Marker" rank="3"/>
      <SubTree ID="Wall" rank="3"/>
      <SubTree ID="Marker" rank="4"/>
    </Lineup>
  </BehaviorTree>
  <!-- Waits wide until the ball is in their half, and then looks for the cross. -->
  <BehaviorTree ID="Winger">
    <WhileDoElse>
      <BallBeyond x="0.2"/>
      <SubTree ID="Assistant" rank="{rank}"/>
      <SubTree ID="Post" title="assistant" rank="{rank}" x="{x}" y="{y}"/>
    </WhileDoElse>
  </BehaviorTree>
  <!-- It tries the dribble before the pass, and takes no long shot. -->
  <BehaviorTree ID="PlayBall">
    <ReactiveFallback>
      <ReactiveSequence name="a good shot">
        <FindShot min_rating="0.45"/>
        <Shoot tolerance="0.06"/>
      </ReactiveSequence>
      <ReactiveSequence name="open the wall">
        <PhaseIs phase="RUNNING"/>
        <SideStep min_rating="0.2" range="1.8"/>
      </ReactiveSequence>
      <SubTree ID="Pass" robot="{robot}" min_rating="0"/>
      <ReactiveSequence name="keep it">
        <PhaseIs phase="RUNNING"/>
        <Evade/>
      </ReactiveSequence>
      <ReactiveSequence name="up the field">
        <FindClearance/>
        <Chip tolerance="0.25"/>
      </ReactiveSequence>
    </ReactiveFallback>
  </BehaviorTree>
</root>
