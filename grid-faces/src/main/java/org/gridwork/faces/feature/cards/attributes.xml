<descriptions>
  <attributes of="dataGrid">
    <attribute name="responsive" type="boolean">
      Shows each row as a card of labelled values while the grid has less than 40em. Default: false.
    </attribute>
  </attributes>
</descriptions>
