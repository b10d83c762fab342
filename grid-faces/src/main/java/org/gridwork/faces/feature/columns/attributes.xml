<descriptions>
  <attributes of="dataGrid">
    <attribute name="allowHidingColumns" type="boolean">Lets users show and hide columns. Default: false.</attribute>
  </attributes>

  <attributes of="columns">
    <attribute name="hidden" type="boolean">Starts the column hidden, for users to show with allowHidingColumns. Default: false.</attribute>
  </attributes>
</descriptions>
