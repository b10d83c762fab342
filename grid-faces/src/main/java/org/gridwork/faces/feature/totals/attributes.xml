<descriptions>
  <attributes of="boundColumn">
    <attribute name="aggregate">The total that the footer shows for all filtered rows: sum, avg, min, max or count.</attribute>
  </attributes>
</descriptions>
