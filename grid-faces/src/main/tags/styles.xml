<descriptions>
  <tags group="styles">
    <tag name="headerStyle">The look of the header.</tag>
    <tag name="itemStyle">The look of every row.</tag>
    <tag name="alternatingItemStyle">The look of every second row, over itemStyle.</tag>
    <tag name="selectedItemStyle">The look of the selected row, over the item styles.</tag>
    <tag name="editItemStyle">The look of the row that is being edited, over all other row styles.</tag>
    <tag name="separatorStyle">The look of a data list's separators.</tag>
    <tag name="footerStyle">The look of the footer.</tag>
    <tag name="pagerStyle">The look of the pager.</tag>
  </tags>

  <attributes of="dataGrid dataList styles">
    <attribute name="backColor">The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</attribute>
    <attribute name="foreColor">The colour of the text.</attribute>
    <attribute name="borderColor">The colour of the border.</attribute>
    <attribute name="borderWidth">The width of the border: pixels, or a number with a unit.</attribute>
    <attribute name="fontName">Font names with commas between, without quotes.</attribute>
    <attribute name="fontSize">A length, or a size such as x-small.</attribute>
    <attribute name="fontBold" type="boolean">Makes the text bold, or not.</attribute>
    <attribute name="fontItalic" type="boolean">Makes the text italic, or not.</attribute>
    <attribute name="verticalAlign">top, middle or bottom.</attribute>
    <attribute name="width">Pixels, or a number with a unit such as em or %.</attribute>
    <attribute name="wrap" type="boolean">False keeps the text on one line.</attribute>
  </attributes>

  <attributes of="styles">
    <attribute name="styleClass">CSS classes. A later style's replace an earlier one's.</attribute>
    <attribute name="horizontalAlign">left, center, right or justify.</attribute>
  </attributes>

  <attributes of="pagerStyle">
    <attribute name="visible" type="boolean">False leaves the pager out, for a page that has its own buttons. Default: true.</attribute>
  </attributes>
</descriptions>
