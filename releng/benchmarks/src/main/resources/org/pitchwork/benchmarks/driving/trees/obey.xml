<root BTCPP_format="4">
  <BehaviorTree ID="Drill">
    <Obey/>
  </BehaviorTree>
</root>
