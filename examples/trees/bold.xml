<?xml version="1.0" encoding="UTF-8"?>
<!-- A team of six that attacks with three assistants, and otherwise plays as shipped. -->
<root BTCPP_format="4" main_tree_to_execute="Game">
  <include path="soccer:game.xml"/>
  <BehaviorTree ID="AttackingShape">
    <Lineup>
      <SubTree ID="Wall" rank="1"/>
      <SubTree ID="Assistant" rank="1"/>
      <SubTree ID="Assistant" rank="2"/>
      <SubTree ID="Assistant" rank="3"/>
    </Lineup>
  </BehaviorTree>
</root>
