<?xml version="1.0" encoding="UTF-8"?>
<root BTCPP_format="4" main_tree_to_execute="Navigate">
  <BehaviorTree ID="Navigate">
    <Repeat name="five goals" num_cycles="5">
      <Sequence>
        <WaitGoal goal="{goal}"/>
        <GoalUpdate goal="{goal}">
          <RecoveryNode name="three tries" number_of_retries="2">
            <Sequence>
              <RecoveryNode name="plan" number_of_retries="1">
                <ComputePathToPose goal="{goal}"/>
                <HoldStill seconds="2"/>
              </RecoveryNode>
              <RecoveryNode name="drive" number_of_retries="1">
                <ReactiveSequence>
                  <PoseIsFeasible goal="{goal}"/>
                  <ReachPose goal="{goal}"/>
                </ReactiveSequence>
                <BackOff seconds="2"/>
              </RecoveryNode>
            </Sequence>
            <GlobalRecoveryAction seconds="4"/>
          </RecoveryNode>
        </GoalUpdate>
      </Sequence>
    </Repeat>
  </BehaviorTree>
</root>
