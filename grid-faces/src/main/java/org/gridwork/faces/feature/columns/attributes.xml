<descriptions>
  <attributes of="dataGrid">
    <attribute name="allowHidingColumns" type="boolean">Lets users show and hide columns. Default: false.</attribute>
    <attribute name="allowResizingColumns" type="boolean">
      Lets users set the widths of columns. Each row then takes one line, and long text is cut. Default: false.
    </attribute>
    <attribute name="allowReorderingColumns" type="boolean">Lets users move and freeze columns. Default: false.</attribute>
    <attribute name="columnLayout">
      The order, widths, hidden and frozen columns, as text for the application to store. A bound property receives the user's choice.
    </attribute>
  </attributes>

  <attributes of="columns">
    <attribute name="resizable" type="boolean">False keeps users from sizing it under allowResizingColumns. Default: true.</attribute>
    <attribute name="frozen" type="boolean">Puts the column first, and keeps it in sight while the others scroll. Default: false.</attribute>
    <attribute name="hidden" type="boolean">Starts the column hidden, for users to show with allowHidingColumns. Default: false.</attribute>
  </attributes>
</descriptions>
