<?xml version="1.0" encoding="UTF-8"?>
<!-- One tree for each kind of player. Its role puts the robot's id into the tree's own {robot}. -->
<root BTCPP_format="4">
  <BehaviorTree ID="Keeper">
    <ReactiveFallback>
      <KeeperRole>
        <ReactiveFallback>
          <ReactiveSequence>
            <PhaseIs phase="RUNNING"/>
            <BallRestsInOurArea/>
            <SubTree ID="Clearance" robot="{robot}"/>
          </ReactiveSequence>
          <ReactiveSequence name="make way">
            <PhaseIs phase="PLACEMENT"/>
            <FindFieldSpot x="-0.95" y="0"/>
            <MoveTo/>
          </ReactiveSequence>
          <ReactiveSequence>
            <PhaseIs phase="RUNNING"/>
            <CutCross/>
          </ReactiveSequence>
          <DefendGoal/>
        </ReactiveFallback>
      </KeeperRole>
      <SubTree ID="Guard"/>
    </ReactiveFallback>
  </BehaviorTree>

  <!-- Stands in for a keeper that cannot play, from outside the defense area. -->
  <BehaviorTree ID="Guard">
    <ReactiveSequence>
      <GoalNeedsGuard/>
      <FindWallSpot title="guard"/>
      <Role title="guard" near="{spot}">
        <ReactiveFallback>
          <ReactiveSequence name="block a shot">
            <ShotAtOurGoal/>
            <BallComes within="0.8"/>
            <Receive/>
          </ReactiveSequence>
          <MoveTo ball_clearance="0"/>
        </ReactiveFallback>
      </Role>
    </ReactiveSequence>
  </BehaviorTree>

  <BehaviorTree ID="Clearance">
    <ReactiveFallback>
      <Inverter name="off the post first">
        <PullBall/>
      </Inverter>
      <SubTree ID="Pass" robot="{robot}" min_rating="0"/>
      <ReactiveSequence>
        <FindClearance/>
        <Chip tolerance="0.3"/>
      </ReactiveSequence>
    </ReactiveFallback>
  </BehaviorTree>

  <BehaviorTree ID="Striker">
    <BallRole>
      <ReactiveFallback>
        <ReactiveSequence name="leave it to a keeper">
          <Fallback>
            <BallRestsInOurArea/>
            <BallRestsInTheirArea/>
          </Fallback>
          <SubTree ID="StandOff" robot="{robot}"/>
        </ReactiveSequence>
        <ReactiveSequence name="take a pass">
          <PassUnderWay receiver="{receiver}"/>
          <Borrow robot="{receiver}">
            <SubTree ID="TakeBall" robot="{receiver}"/>
          </Borrow>
        </ReactiveSequence>
        <ReactiveSequence name="they are first">
          <Inverter>
            <WhileDoElse>
              <TheirPassUnderWay/>
              <FirstToBall seconds="0.1"/>
              <FirstToBall seconds="-0.15"/>
            </WhileDoElse>
          </Inverter>
          <Tackle/>
        </ReactiveSequence>
        <ReactiveSequence name="cut off a loose ball">
          <BallComes/>
          <Intercept/>
        </ReactiveSequence>
        <ReactiveSequence name="no time to get behind it">
          <Inverter>
            <Fallback>
              <HoldsBall/>
              <FirstToBall seconds="0.5"/>
            </Fallback>
          </Inverter>
          <MoveToBall/>
        </ReactiveSequence>
        <SubTree ID="PlayBall" robot="{robot}"/>
      </ReactiveFallback>
    </BallRole>
  </BehaviorTree>

  <!-- Takes a kick-off or a free kick. -->
  <BehaviorTree ID="Taker">
    <BallRole>
      <SubTree ID="PlayBall" robot="{robot}"/>
    </BallRole>
  </BehaviorTree>

  <BehaviorTree ID="PlayBall">
    <ReactiveFallback>
      <ReactiveSequence name="a good shot">
        <FindShot min_rating="0.35" rating="{shot}"/>
        <Shoot tolerance="0.06"/>
      </ReactiveSequence>
      <SubTree ID="Pass" robot="{robot}" min_rating="{shot}"/>
      <ReactiveSequence name="open the wall">
        <PhaseIs phase="RUNNING"/>
        <SideStep/>
      </ReactiveSequence>
      <ReactiveSequence name="any shot">
        <FindShot min_rating="0.15"/>
        <Shoot tolerance="0.06"/>
      </ReactiveSequence>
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

  <!-- Two robots line up, for as long as the pass is safe. With the kick, the receiver becomes the striker. -->
  <BehaviorTree ID="Pass">
    <ReactiveSequence>
      <FindPass min_rating="{min_rating}" arrival_speed="{speed}"/>
      <Parallel success_count="1">
        <PassTo chip="{chip}" arrival_speed="{speed}" tolerance="0.15"/>
        <Borrow robot="{receiver}">
          <AwaitPass robot="{receiver}"/>
        </Borrow>
      </Parallel>
    </ReactiveSequence>
  </BehaviorTree>

  <BehaviorTree ID="TakeBall">
    <ReactiveFallback>
      <ReactiveSequence name="one touch">
        <FindShot min_rating="0.15"/>
        <Redirect max_angle="1.5"/>
      </ReactiveSequence>
      <ReactiveSequence name="pass it on">
        <FindPass one_touch="true" receiver="{next}" arrival_speed="{speed}"/>
        <Parallel success_count="1">
          <Relay receiver="{next}" arrival_speed="{speed}" max_angle="1.4"/>
          <Borrow robot="{next}">
            <AwaitPass robot="{next}"/>
          </Borrow>
        </Parallel>
      </ReactiveSequence>
      <Receive/>
    </ReactiveFallback>
  </BehaviorTree>

  <BehaviorTree ID="StandOff">
    <ReactiveSequence>
      <WhileDoElse>
        <BallRestsInOurArea/>
        <FindFreeSpace/>
        <FindBlockingSpot distance="1.2"/>
      </WhileDoElse>
      <MoveTo/>
    </ReactiveSequence>
  </BehaviorTree>

  <BehaviorTree ID="Placer">
    <BallRole>
      <ReactiveSequence>
        <FindPlacementTarget/>
        <ReactiveFallback>
          <ReactiveSequence name="leave it">
            <BallPlaced/>
            <WhileDoElse>
              <NextPhaseIs phase="FREE_KICK" owner="US"/>
              <ReleaseBall clearance="0.2"/>
              <ReleaseBall clearance="0.6"/>
            </WhileDoElse>
          </ReactiveSequence>
          <ReactiveSequence name="stop it">
            <BallComes/>
            <Receive/>
          </ReactiveSequence>
          <Inverter name="off the wall first">
            <PullBall/>
          </Inverter>
          <ReactiveSequence name="by a pass">
            <FindPlacementPass/>
            <Parallel success_count="1">
              <PassTo arrival_speed="1.6"/>
              <Borrow robot="{receiver}">
                <AwaitPass robot="{receiver}"/>
              </Borrow>
            </Parallel>
          </ReactiveSequence>
          <Dribble name="alone"/>
        </ReactiveFallback>
      </ReactiveSequence>
    </BallRole>
  </BehaviorTree>

  <!-- Stands at a distance from the ball, on our goal's side. -->
  <BehaviorTree ID="Blocker">
    <ReactiveSequence>
      <FindBlockingSpot distance="{distance}"/>
      <Role title="striker" near="{spot}" prefer="KICKER">
        <MoveTo/>
      </Role>
    </ReactiveSequence>
  </BehaviorTree>

  <BehaviorTree ID="Wall">
    <ReactiveSequence>
      <FindWallSpot rank="{rank}"/>
      <Role title="wall" rank="{rank}" near="{spot}">
        <ReactiveFallback>
          <ReactiveSequence name="block a shot">
            <ShotAtOurGoal/>
            <BallComes within="0.3"/>
            <Receive/>
          </ReactiveSequence>
          <MoveTo ball_clearance="0"/>
        </ReactiveFallback>
      </Role>
    </ReactiveSequence>
  </BehaviorTree>

  <BehaviorTree ID="Assistant">
    <Role title="assistant" rank="{rank}">
      <ReactiveSequence>
        <FindFreeSpace/>
        <MoveTo/>
      </ReactiveSequence>
    </Role>
  </BehaviorTree>

  <!-- Waits at a place, and breaks for free space when our free kick is given. -->
  <BehaviorTree ID="SetPieceRunner">
    <ReactiveSequence>
      <FindFieldSpot x="{x}" y="{y}" mirror="true"/>
      <Role title="runner" rank="{rank}" near="{spot}">
        <ReactiveSequence>
          <ForceSuccess>
            <Sequence>
              <PhaseIs phase="FREE_KICK"/>
              <FindFreeSpace/>
            </Sequence>
          </ForceSuccess>
          <MoveTo/>
        </ReactiveSequence>
      </Role>
    </ReactiveSequence>
  </BehaviorTree>
  <!-- Marks the opponent with that rank among the threats, while it is at least {min_threat}. -->
  <BehaviorTree ID="MarkerIfNeeded">
    <ReactiveSequence>
      <FindMarkingSpot rank="{rank}" distance="0.3" min_threat="{min_threat}"/>
      <SubTree ID="Marker" rank="{rank}"/>
    </ReactiveSequence>
  </BehaviorTree>
  <!-- With nobody to mark, it looks for room like an assistant. -->
  <BehaviorTree ID="Marker">
    <ReactiveFallback>
      <ReactiveSequence>
        <FindMarkingSpot rank="{rank}" distance="0.3" pace="{pace}"/>
        <Role title="marker" rank="{rank}" near="{spot}">
          <ForceSuccess>
            <MoveTo pace="{pace}" ball_clearance="0"/>
          </ForceSuccess>
        </Role>
      </ReactiveSequence>
      <Role title="marker" rank="{rank}">
        <ReactiveSequence>
          <FindFreeSpace/>
          <MoveTo/>
        </ReactiveSequence>
      </Role>
    </ReactiveFallback>
  </BehaviorTree>
  <!-- Comes from the other side for a ball that an opponent shields from our striker. -->
  <BehaviorTree ID="ThiefIfNeeded">
    <ReactiveSequence>
      <FindStealingSpot/>
      <Role title="thief" near="{spot}">
        <ReactiveFallback>
          <Steal/>
          <MoveTo/>
        </ReactiveFallback>
      </Role>
    </ReactiveSequence>
  </BehaviorTree>
  <!-- Joins the wall while a shot from the ball is at least {min_threat}. -->
  <BehaviorTree ID="WallIfNeeded">
    <ReactiveSequence>
      <FindWallSpot min_threat="{min_threat}"/>
      <SubTree ID="Wall" rank="{rank}"/>
    </ReactiveSequence>
  </BehaviorTree>

  <!-- Holds one place in a formation. -->
  <BehaviorTree ID="Post">
    <ReactiveSequence>
      <FindFieldSpot x="{x}" y="{y}"/>
      <Role title="{title}" rank="{rank}" near="{spot}">
        <MoveTo/>
      </Role>
    </ReactiveSequence>
  </BehaviorTree>

  <BehaviorTree ID="Substitute">
    <ReactiveSequence>
      <TooManyRobots rank="{rank}"/>
      <Fallback>
        <FindParkingSpot rank="{rank}"/>
        <FindFieldSpot x="{x}" y="1.04"/>
      </Fallback>
      <Role title="substitute" rank="{rank}" near="{spot}" prefer="HANDICAPPED">
        <MoveTo/>
      </Role>
    </ReactiveSequence>
  </BehaviorTree>
</root>
