<descriptions>
  <attributes of="dataGrid">
    <attribute name="exportFormats">The files that users can export: csv, xlsx or both. xlsx needs org.dhatim:fastexcel.</attribute>
    <attribute name="exportTotals" type="boolean">Ends an export with the footer's totals. Default: false.</attribute>
    <attribute name="exportFileName">The name of an exported file. Default: the caption, or "export".</attribute>
  </attributes>

  <attributes of="columns">
    <attribute name="exportable" type="boolean">False leaves the column out of exports. Default: true.</attribute>
  </attributes>
</descriptions>
