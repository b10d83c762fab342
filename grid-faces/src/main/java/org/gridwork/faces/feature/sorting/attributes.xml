<descriptions>
  <attributes of="controls">
    <listener name="sortCommandListener">Runs before the order changes, and can replace it or cancel.</listener>
  </attributes>

  <attributes of="dataGrid">
    <attribute name="allowSorting" type="boolean">Makes the headers of sortable columns buttons. Default: false.</attribute>
  </attributes>

  <attributes of="columns">
    <attribute name="sortable" type="boolean">False keeps the header plain. Default: true.</attribute>
  </attributes>
</descriptions>
