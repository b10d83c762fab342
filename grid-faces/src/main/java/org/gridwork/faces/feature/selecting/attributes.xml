<descriptions>
  <attributes of="dataGrid dataList">
    <attribute name="selectedKey" type="Object">The selected row's key. A bound property receives the user's choice.</attribute>
    <attribute name="selectedIndex" type="int">
      The selected row's index on the page, or -1. The selection then follows that row's key.
    </attribute>
    <listener name="selectedIndexChangedListener">Runs when another row has been selected, and can cancel.</listener>
  </attributes>

  <attributes of="dataGrid">
    <attribute name="selectionMode">Gives each row an input for selecting it: none, single or multiple. Default: none.</attribute>
    <attribute name="selectedKeys" type="java.util.Collection">
      The keys of a multiple selection. A bound List or Set receives the user's choice.
    </attribute>
    <attribute name="selectedRow" type="Object">The selected row. A bound property receives the user's choice.</attribute>
    <attribute name="selectedRows" type="java.util.Collection">
      The rows of a multiple selection. A bound List or Set receives the user's choice.
    </attribute>
    <attribute name="rowSelectable" type="boolean">
      An expression over the row variable that says whether the row can be selected. Default: true.
    </attribute>
    <attribute name="allowSelectingAll" type="boolean">
      Offers to select every row that passes the filters. Bound selections are then lazy, read-only views. Default: false.
    </attribute>
    <attribute name="rowClickCommand">The command that a click on a row raises, such as Select.</attribute>
    <attribute name="rowDoubleClickCommand">The command that a double click on a row raises, such as Edit.</attribute>
  </attributes>
</descriptions>
