<descriptions>
  <attributes of="dataGrid">
    <attribute name="allowFiltering" type="boolean">Adds a filter above each column, and a search box. Default: false.</attribute>
    <attribute name="liveFiltering" type="boolean">
      With allowFiltering and JavaScript on, filters apply after a pause in typing. Default: false.
    </attribute>
  </attributes>

  <attributes of="columns">
    <attribute name="filterable" type="boolean">False leaves the column out of the filter row and the search. Default: true.</attribute>
  </attributes>

  <attributes of="boundColumn templateColumn">
    <attribute name="filterMode">
      contains, startsWith or equals for typed text; or choices, to tick some of the column's distinct values. Default: contains.
    </attribute>
  </attributes>
</descriptions>
