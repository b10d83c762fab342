<descriptions>
  <tags group="controls">
    <tag name="dataGrid">Shows rows as a table that sorts, pages, filters, selects, edits and raises commands.</tag>
    <tag name="dataList">Shows a template for each row, in columns, with selection and editing. Bare children are the item template.</tag>
    <tag name="repeater">Writes a template for each row, and no markup of its own around them. Bare children are the item template.</tag>
  </tags>

  <attributes of="controls">
    <attribute name="value" type="Object">
      The rows: anything that h:dataTable takes, a Stream, DataTable, DataView or RowSource, or a map of tables.
    </attribute>
    <attribute name="var">The name under which templates, listeners and actions see the current row.</attribute>
    <attribute name="itemVar">
      The name under which they see the current item: itemIndex, dataSetIndex, itemType, key, first, last, pageIndex and pageCount.
    </attribute>
    <attribute name="dataMember">The table to show, if the value is a map of tables.</attribute>
    <attribute name="dataKeyField">
      The field that identifies a row, or several with commas between. Without a key, rows go by position.
    </attribute>
    <attribute name="rowFilter" type="Object">
      The condition that rows must meet: text such as "price &gt;= 20 and name like 'c*'", or a RowFilter. A new one returns to page
      one.
    </attribute>
    <attribute name="timeZone" type="Object">
      A ZoneId or its id, in which instants are shown, read, filtered and exported. Default: the JVM's.
    </attribute>
    <attribute name="filterFields">
      The fields that a rowFilter given as text may name, with commas between. Set it where users type the filter. Default: all.
    </attribute>
    <attribute name="sortExpression" type="Object">
      The order, such as "price DESC, name". A bound property receives the user's choice.
    </attribute>
    <attribute name="emptyText">What to show if the value is null or has no rows.</attribute>
    <attribute name="partialUpdates" type="boolean">With JavaScript on, commands update the control in place. Default: true.</attribute>
    <listener name="itemCommandListener">Hears every command first, and can cancel it.</listener>
    <listener name="itemCreatedListener">
      Runs for each item of every type before the control is rendered, and can change its look and content.
    </listener>
    <listener name="itemDataBoundListener">Runs after itemCreatedListener for each item but the pagers.</listener>
  </attributes>

  <attributes of="dataGrid dataList">
    <attribute name="showHeader" type="boolean">Shows the header. Default: true.</attribute>
    <attribute name="cellPadding" type="int">The space inside cells, in pixels. Default: the stylesheet's.</attribute>
    <attribute name="compact" type="boolean">Gives the cells less padding. Default: false.</attribute>
    <attribute name="cellSpacing" type="int">The space between cells, in pixels. Default: 0.</attribute>
    <attribute name="horizontalAlign">Where the table stands: notSet, left, center, right or justify. Default: notSet.</attribute>
    <attribute name="backImageUrl">The table's background image. ~/ stands for the application's root.</attribute>
    <attribute name="caption">The table's caption.</attribute>
    <attribute name="style">The table's inline CSS.</attribute>
    <attribute name="styleClass">The table's CSS classes.</attribute>
  </attributes>

  <attributes of="dataGrid">
    <attribute name="showFooter" type="boolean">Shows the footer. Default: only if a column has an aggregate or a footer facet.</attribute>
    <attribute name="gridLines">none, horizontal, vertical or both. Default: both.</attribute>
    <attribute name="autoGenerateColumns" type="boolean">
      Adds a bound column for each simple field, after the declared columns. Default: true.
    </attribute>
    <attribute name="stickyHeader" type="boolean">Scrolls the rows inside a box whose header stays in sight. Default: false.</attribute>
  </attributes>

  <attributes of="dataList">
    <attribute name="showFooter" type="boolean">Shows the footer. Default: true.</attribute>
    <attribute name="gridLines">none, horizontal, vertical or both. Default: none.</attribute>
    <attribute name="repeatColumns" type="int">
      The number of columns. 0 means one column if the direction is vertical, and one row if not. Default: 0.
    </attribute>
    <attribute name="repeatDirection">vertical or horizontal. Default: vertical.</attribute>
    <attribute name="repeatLayout">table, flow, ul (or unorderedList) or ol (or orderedList). Default: table.</attribute>
  </attributes>
</descriptions>
