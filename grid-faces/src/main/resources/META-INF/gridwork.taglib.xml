<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd"
    version="4.0">
  <description>Gridwork: the data controls of ASP.NET Web Forms, for Jakarta Faces.</description>
  <namespace>gridwork</namespace>
  <short-name>g</short-name>

  <tag>
    <description>Shows rows as a table that sorts, pages, filters, selects, edits and raises commands.</description>
    <tag-name>dataGrid</tag-name>
    <component>
      <component-type>org.gridwork.DataGrid</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The rows: anything that h:dataTable takes, a Stream, DataTable, DataView or RowSource, or a map of tables.</description>
      <name>value</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>The name under which templates, listeners and actions see the current row.</description>
      <name>var</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The name under which they see the current item: itemIndex, dataSetIndex, itemType, key, pageIndex and pageCount.</description>
      <name>itemVar</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table to show, if the value is a map of tables.</description>
      <name>dataMember</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The field that identifies a row, or several with commas between. Without a key, rows go by position.</description>
      <name>dataKeyField</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The condition that rows must meet: text such as "price >= 20 and name like 'c*'", or a RowFilter. A new one returns to page one.</description>
      <name>rowFilter</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>A ZoneId or its id, in which instants are shown, read, filtered and exported. Default: the JVM's.</description>
      <name>timeZone</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>The fields that a rowFilter given as text may name, with commas between. Set it where users type the filter. Default: all.</description>
      <name>filterFields</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The order, such as "price DESC, name". A bound property receives the user's choice.</description>
      <name>sortExpression</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>Shows one page of rows at a time. Default: false.</description>
      <name>allowPaging</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The rows on a page. Default: 10.</description>
      <name>pageSize</name><type>int</type>
    </attribute>
    <attribute>
      <description>The page sizes that users can choose from, such as "10, 25, 50". A bound pageSize receives the choice.</description>
      <name>pageSizes</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The page, from 0. A bound property receives the user's choice. Default: 0.</description>
      <name>currentPageIndex</name><type>int</type>
    </attribute>
    <attribute>
      <description>With allowPaging: the value holds only the current page, and the application sorts. Default: false.</description>
      <name>allowCustomPaging</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The number of rows in all, under custom paging. Default: 0.</description>
      <name>virtualItemCount</name><type>int</type>
    </attribute>
    <attribute>
      <description>nextPrev or numericPages. Default: nextPrev.</description>
      <name>pagerMode</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>bottom, top or topAndBottom. Default: bottom.</description>
      <name>pagerPosition</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The page numbers that a numeric pager shows at once. Default: 10.</description>
      <name>pageButtonCount</name><type>int</type>
    </attribute>
    <attribute>
      <description>Shows the range of rows, and buttons for the first and last page. Default: true.</description>
      <name>pagerDetails</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The caption of the button for the previous page. Default: &lt;.</description>
      <name>prevPageText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The caption of the button for the next page. Default: &gt;.</description>
      <name>nextPageText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>What to show if the value is null or has no rows.</description>
      <name>emptyText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Keeps the order, page and filters in the URL, under the control's id, and makes headers and pager links. Default: false.</description>
      <name>bookmarkable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>With JavaScript on, commands update the control in place. Default: true.</description>
      <name>partialUpdates</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Hears every command first, and can cancel it. The method takes the event, or nothing, or its own arguments.</description>
      <name>itemCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs before the order changes, and can replace it or cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>sortCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs before the page changes, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>pageIndexChangedListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs for the Delete command, before a writable source deletes the row, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>deleteCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs for each item of every type before the control is rendered, and can change its look and content. The method takes the event, or nothing, or its own arguments.</description>
      <name>itemCreatedListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs after itemCreatedListener for each item but the pagers. The method takes the event, or nothing, or its own arguments.</description>
      <name>itemDataBoundListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>The selected row's key. A bound property receives the user's choice.</description>
      <name>selectedKey</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>The selected row's index on the page, or -1. The selection then follows that row's key.</description>
      <name>selectedIndex</name><type>int</type>
    </attribute>
    <attribute>
      <description>Shows the header. Default: true.</description>
      <name>showHeader</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Shows the footer. Default: only if a column has an aggregate.</description>
      <name>showFooter</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>none, horizontal, vertical or both. Default: both.</description>
      <name>gridLines</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The space inside cells, in pixels. Default: the stylesheet's.</description>
      <name>cellPadding</name><type>int</type>
    </attribute>
    <attribute>
      <description>Gives the cells less padding. Default: false.</description>
      <name>compact</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The space between cells, in pixels. Default: 0.</description>
      <name>cellSpacing</name><type>int</type>
    </attribute>
    <attribute>
      <description>Where the table stands: notSet, left, center, right or justify. Default: notSet.</description>
      <name>horizontalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table's background image. ~/ stands for the application's root.</description>
      <name>backImageUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table's caption.</description>
      <name>caption</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table's inline CSS.</description>
      <name>style</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table's CSS classes.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Runs when another row has been selected, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>selectedIndexChangedListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>The index on the page of the row that is being edited, or -1.</description>
      <name>editItemIndex</name><type>int</type>
    </attribute>
    <attribute>
      <description>Offers to add a row, and gives the command New that meaning. It needs a writable source or an updateCommandListener. Default: false.</description>
      <name>allowAdding</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The caption of the button that adds a row. Empty text leaves the button out. Default: "Add row".</description>
      <name>addText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The object that a new row starts as, fresh for each request. Default: a map of the source's defaults.</description>
      <name>newRow</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>Runs before a row is edited, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>editCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs when an edited row is valid and about to be written, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>updateCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs before an edit is dropped, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>cancelCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</description>
      <name>backColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the text.</description>
      <name>foreColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the border.</description>
      <name>borderColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The width of the border: pixels, or a number with a unit.</description>
      <name>borderWidth</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Font names with commas between, without quotes.</description>
      <name>fontName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A length, or a size such as x-small.</description>
      <name>fontSize</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Makes the text bold, or not.</description>
      <name>fontBold</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the text italic, or not.</description>
      <name>fontItalic</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>top, middle or bottom.</description>
      <name>verticalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Pixels, or a number with a unit such as em or %.</description>
      <name>width</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the text on one line.</description>
      <name>wrap</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Adds a bound column for each simple field, after the declared columns. Default: true.</description>
      <name>autoGenerateColumns</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the headers of sortable columns buttons. Default: false.</description>
      <name>allowSorting</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Adds a filter above each column, and a search box. Default: false.</description>
      <name>allowFiltering</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Lets users show and hide columns. Default: false.</description>
      <name>allowHidingColumns</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Scrolls the rows inside a box whose header stays in sight. Default: false.</description>
      <name>stickyHeader</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Gives each row an input for selecting it: none, single or multiple. Default: none.</description>
      <name>selectionMode</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The keys of a multiple selection. A bound List or Set receives the user's choice.</description>
      <name>selectedKeys</name><type>java.util.Collection</type>
    </attribute>
    <attribute>
      <description>The files that users can export: csv, xlsx or both. xlsx needs org.dhatim:fastexcel.</description>
      <name>exportFormats</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Ends an export with the footer's totals. Default: false.</description>
      <name>exportTotals</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The name of an exported file. Default: the caption, or "export".</description>
      <name>exportFileName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>Shows a template for each row, in columns, with selection and editing. Bare children are the item template.</description>
    <tag-name>dataList</tag-name>
    <component>
      <component-type>org.gridwork.DataList</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The rows: anything that h:dataTable takes, a Stream, DataTable, DataView or RowSource, or a map of tables.</description>
      <name>value</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>The name under which templates, listeners and actions see the current row.</description>
      <name>var</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The name under which they see the current item: itemIndex, dataSetIndex, itemType, key, pageIndex and pageCount.</description>
      <name>itemVar</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table to show, if the value is a map of tables.</description>
      <name>dataMember</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The field that identifies a row, or several with commas between. Without a key, rows go by position.</description>
      <name>dataKeyField</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The condition that rows must meet: text such as "price >= 20 and name like 'c*'", or a RowFilter. A new one returns to page one.</description>
      <name>rowFilter</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>A ZoneId or its id, in which instants are shown, read, filtered and exported. Default: the JVM's.</description>
      <name>timeZone</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>The fields that a rowFilter given as text may name, with commas between. Set it where users type the filter. Default: all.</description>
      <name>filterFields</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The order, such as "price DESC, name". A bound property receives the user's choice.</description>
      <name>sortExpression</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>Shows one page of rows at a time. Default: false.</description>
      <name>allowPaging</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The rows on a page. Default: 10.</description>
      <name>pageSize</name><type>int</type>
    </attribute>
    <attribute>
      <description>The page sizes that users can choose from, such as "10, 25, 50". A bound pageSize receives the choice.</description>
      <name>pageSizes</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The page, from 0. A bound property receives the user's choice. Default: 0.</description>
      <name>currentPageIndex</name><type>int</type>
    </attribute>
    <attribute>
      <description>With allowPaging: the value holds only the current page, and the application sorts. Default: false.</description>
      <name>allowCustomPaging</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The number of rows in all, under custom paging. Default: 0.</description>
      <name>virtualItemCount</name><type>int</type>
    </attribute>
    <attribute>
      <description>nextPrev or numericPages. Default: nextPrev.</description>
      <name>pagerMode</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>bottom, top or topAndBottom. Default: bottom.</description>
      <name>pagerPosition</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The page numbers that a numeric pager shows at once. Default: 10.</description>
      <name>pageButtonCount</name><type>int</type>
    </attribute>
    <attribute>
      <description>Shows the range of rows, and buttons for the first and last page. Default: true.</description>
      <name>pagerDetails</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The caption of the button for the previous page. Default: &lt;.</description>
      <name>prevPageText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The caption of the button for the next page. Default: &gt;.</description>
      <name>nextPageText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>What to show if the value is null or has no rows.</description>
      <name>emptyText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Keeps the order, page and filters in the URL, under the control's id, and makes headers and pager links. Default: false.</description>
      <name>bookmarkable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>With JavaScript on, commands update the control in place. Default: true.</description>
      <name>partialUpdates</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Hears every command first, and can cancel it. The method takes the event, or nothing, or its own arguments.</description>
      <name>itemCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs before the order changes, and can replace it or cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>sortCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs before the page changes, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>pageIndexChangedListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs for the Delete command, before a writable source deletes the row, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>deleteCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs for each item of every type before the control is rendered, and can change its look and content. The method takes the event, or nothing, or its own arguments.</description>
      <name>itemCreatedListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs after itemCreatedListener for each item but the pagers. The method takes the event, or nothing, or its own arguments.</description>
      <name>itemDataBoundListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>The selected row's key. A bound property receives the user's choice.</description>
      <name>selectedKey</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>The selected row's index on the page, or -1. The selection then follows that row's key.</description>
      <name>selectedIndex</name><type>int</type>
    </attribute>
    <attribute>
      <description>Shows the header. Default: true.</description>
      <name>showHeader</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Shows the footer. Default: true.</description>
      <name>showFooter</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>none, horizontal, vertical or both. Default: none.</description>
      <name>gridLines</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The space inside cells, in pixels. Default: the stylesheet's.</description>
      <name>cellPadding</name><type>int</type>
    </attribute>
    <attribute>
      <description>Gives the cells less padding. Default: false.</description>
      <name>compact</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The space between cells, in pixels. Default: 0.</description>
      <name>cellSpacing</name><type>int</type>
    </attribute>
    <attribute>
      <description>Where the table stands: notSet, left, center, right or justify. Default: notSet.</description>
      <name>horizontalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table's background image. ~/ stands for the application's root.</description>
      <name>backImageUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table's caption.</description>
      <name>caption</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table's inline CSS.</description>
      <name>style</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table's CSS classes.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Runs when another row has been selected, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>selectedIndexChangedListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>The index on the page of the row that is being edited, or -1.</description>
      <name>editItemIndex</name><type>int</type>
    </attribute>
    <attribute>
      <description>Offers to add a row, and gives the command New that meaning. It needs a writable source or an updateCommandListener. Default: false.</description>
      <name>allowAdding</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The caption of the button that adds a row. Empty text leaves the button out. Default: "Add row".</description>
      <name>addText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The object that a new row starts as, fresh for each request. Default: a map of the source's defaults.</description>
      <name>newRow</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>Runs before a row is edited, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>editCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs when an edited row is valid and about to be written, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>updateCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs before an edit is dropped, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>cancelCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</description>
      <name>backColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the text.</description>
      <name>foreColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the border.</description>
      <name>borderColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The width of the border: pixels, or a number with a unit.</description>
      <name>borderWidth</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Font names with commas between, without quotes.</description>
      <name>fontName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A length, or a size such as x-small.</description>
      <name>fontSize</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Makes the text bold, or not.</description>
      <name>fontBold</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the text italic, or not.</description>
      <name>fontItalic</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>top, middle or bottom.</description>
      <name>verticalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Pixels, or a number with a unit such as em or %.</description>
      <name>width</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the text on one line.</description>
      <name>wrap</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The number of columns. 0 means one column if the direction is vertical, and one row if not. Default: 0.</description>
      <name>repeatColumns</name><type>int</type>
    </attribute>
    <attribute>
      <description>vertical or horizontal. Default: vertical.</description>
      <name>repeatDirection</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>table, flow, ul (or unorderedList) or ol (or orderedList). Default: table.</description>
      <name>repeatLayout</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>Writes a template for each row, and no markup of its own around them. Bare children are the item template.</description>
    <tag-name>repeater</tag-name>
    <component>
      <component-type>org.gridwork.Repeater</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The rows: anything that h:dataTable takes, a Stream, DataTable, DataView or RowSource, or a map of tables.</description>
      <name>value</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>The name under which templates, listeners and actions see the current row.</description>
      <name>var</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The name under which they see the current item: itemIndex, dataSetIndex, itemType, key, pageIndex and pageCount.</description>
      <name>itemVar</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The table to show, if the value is a map of tables.</description>
      <name>dataMember</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The field that identifies a row, or several with commas between. Without a key, rows go by position.</description>
      <name>dataKeyField</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The condition that rows must meet: text such as "price >= 20 and name like 'c*'", or a RowFilter. A new one returns to page one.</description>
      <name>rowFilter</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>A ZoneId or its id, in which instants are shown, read, filtered and exported. Default: the JVM's.</description>
      <name>timeZone</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>The fields that a rowFilter given as text may name, with commas between. Set it where users type the filter. Default: all.</description>
      <name>filterFields</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The order, such as "price DESC, name". A bound property receives the user's choice.</description>
      <name>sortExpression</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>Shows one page of rows at a time. Default: false.</description>
      <name>allowPaging</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The rows on a page. Default: 10.</description>
      <name>pageSize</name><type>int</type>
    </attribute>
    <attribute>
      <description>The page sizes that users can choose from, such as "10, 25, 50". A bound pageSize receives the choice.</description>
      <name>pageSizes</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The page, from 0. A bound property receives the user's choice. Default: 0.</description>
      <name>currentPageIndex</name><type>int</type>
    </attribute>
    <attribute>
      <description>With allowPaging: the value holds only the current page, and the application sorts. Default: false.</description>
      <name>allowCustomPaging</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The number of rows in all, under custom paging. Default: 0.</description>
      <name>virtualItemCount</name><type>int</type>
    </attribute>
    <attribute>
      <description>nextPrev or numericPages. Default: nextPrev.</description>
      <name>pagerMode</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>bottom, top or topAndBottom. Default: bottom.</description>
      <name>pagerPosition</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The page numbers that a numeric pager shows at once. Default: 10.</description>
      <name>pageButtonCount</name><type>int</type>
    </attribute>
    <attribute>
      <description>Shows the range of rows, and buttons for the first and last page. Default: true.</description>
      <name>pagerDetails</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The caption of the button for the previous page. Default: &lt;.</description>
      <name>prevPageText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The caption of the button for the next page. Default: &gt;.</description>
      <name>nextPageText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>What to show if the value is null or has no rows.</description>
      <name>emptyText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Keeps the order, page and filters in the URL, under the control's id, and makes headers and pager links. Default: false.</description>
      <name>bookmarkable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>With JavaScript on, commands update the control in place. Default: true.</description>
      <name>partialUpdates</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Hears every command first, and can cancel it. The method takes the event, or nothing, or its own arguments.</description>
      <name>itemCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs before the order changes, and can replace it or cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>sortCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs before the page changes, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>pageIndexChangedListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs for the Delete command, before a writable source deletes the row, and can cancel. The method takes the event, or nothing, or its own arguments.</description>
      <name>deleteCommandListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs for each item of every type before the control is rendered, and can change its look and content. The method takes the event, or nothing, or its own arguments.</description>
      <name>itemCreatedListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>Runs after itemCreatedListener for each item but the pagers. The method takes the event, or nothing, or its own arguments.</description>
      <name>itemDataBoundListener</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>A column that shows one field as text, or as an editor. Its header and sort expression default to that field.</description>
    <tag-name>boundColumn</tag-name>
    <component>
      <component-type>org.gridwork.BoundColumn</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>An expression over the row, in place of dataField. The column's id names it in orders and URLs.</description>
      <name>dataValue</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>A field, a dotted path, or ! for the row itself.</description>
      <name>dataField</name><required>true</required><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A .NET format string, such as {0:c}.</description>
      <name>dataFormatString</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The total that the footer shows for all filtered rows: sum, avg, min, max or count.</description>
      <name>aggregate</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Shows text in a row that is being edited, too. Default: false.</description>
      <name>readOnly</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Refuses an empty editor. Default: false.</description>
      <name>required</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Replaces the message for an empty editor.</description>
      <name>requiredMessage</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Replaces the message for a text that cannot be read.</description>
      <name>converterMessage</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Replaces the messages of the editor's validators.</description>
      <name>validatorMessage</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A Converter or its id, for the editor, and for the cells if there is no dataFormatString.</description>
      <name>converter</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>False writes the text as markup. Default: true.</description>
      <name>escape</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The header's text.</description>
      <name>headerText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>An image in place of the header's text, which becomes its alternative text.</description>
      <name>headerImageUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The footer's text.</description>
      <name>footerText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The order for a click on the header, such as "price DESC, name". A second click reverses every field.</description>
      <name>sortExpression</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the header plain. Default: true.</description>
      <name>sortable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False leaves the column out of the filter row and the search. Default: true.</description>
      <name>filterable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False hides the column; items still have its cell. Default: true.</description>
      <name>visible</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Starts the column hidden, for users to show with allowHidingColumns. Default: false.</description>
      <name>hidden</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>A column with a command button in each row.</description>
    <tag-name>buttonColumn</tag-name>
    <component>
      <component-type>org.gridwork.ButtonColumn</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The caption. It may use the row variable.</description>
      <name>text</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A field that gives the caption, in place of text.</description>
      <name>dataTextField</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A .NET format string for that field.</description>
      <name>dataTextFormatString</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The command's name.</description>
      <name>commandName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A method or outcome for this button alone. It runs after the listeners, with the row variable set, and may navigate.</description>
      <name>action</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>A question that the browser asks first. It needs JavaScript.</description>
      <name>confirm</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>linkButton or pushButton. Default: linkButton.</description>
      <name>buttonType</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Validates the form and updates its model before the command runs. Default: false.</description>
      <name>causesValidation</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The header's text.</description>
      <name>headerText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>An image in place of the header's text, which becomes its alternative text.</description>
      <name>headerImageUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The footer's text.</description>
      <name>footerText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The order for a click on the header, such as "price DESC, name". A second click reverses every field.</description>
      <name>sortExpression</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the header plain. Default: true.</description>
      <name>sortable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False leaves the column out of the filter row and the search. Default: true.</description>
      <name>filterable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False hides the column; items still have its cell. Default: true.</description>
      <name>visible</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Starts the column hidden, for users to show with allowHidingColumns. Default: false.</description>
      <name>hidden</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>A column with Edit, or in the row that is being edited, Update and Cancel.</description>
    <tag-name>editCommandColumn</tag-name>
    <component>
      <component-type>org.gridwork.EditCommandColumn</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The caption of Edit.</description>
      <name>editText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The caption of Update, in a row that is being edited.</description>
      <name>updateText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The caption of Cancel, in a row that is being edited.</description>
      <name>cancelText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>linkButton or pushButton. Default: linkButton.</description>
      <name>buttonType</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The header's text.</description>
      <name>headerText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>An image in place of the header's text, which becomes its alternative text.</description>
      <name>headerImageUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The footer's text.</description>
      <name>footerText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The order for a click on the header, such as "price DESC, name". A second click reverses every field.</description>
      <name>sortExpression</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the header plain. Default: true.</description>
      <name>sortable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False leaves the column out of the filter row and the search. Default: true.</description>
      <name>filterable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False hides the column; items still have its cell. Default: true.</description>
      <name>visible</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Starts the column hidden, for users to show with allowHidingColumns. Default: false.</description>
      <name>hidden</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>A column with a link in each row.</description>
    <tag-name>hyperLinkColumn</tag-name>
    <component>
      <component-type>org.gridwork.HyperLinkColumn</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The caption. It may use the row variable.</description>
      <name>text</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A field that gives the caption, in place of text.</description>
      <name>dataTextField</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A .NET format string for that field.</description>
      <name>dataTextFormatString</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The URL. It may use the row variable. ~/ stands for the application's root.</description>
      <name>navigateUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A field that gives the URL, or with a format string, a value in it.</description>
      <name>dataNavigateUrlField</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A URL with {0} for that field's value, which is percent-encoded.</description>
      <name>dataNavigateUrlFormatString</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The frame or window that the link opens in.</description>
      <name>target</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The header's text.</description>
      <name>headerText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>An image in place of the header's text, which becomes its alternative text.</description>
      <name>headerImageUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The footer's text.</description>
      <name>footerText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The order for a click on the header, such as "price DESC, name". A second click reverses every field.</description>
      <name>sortExpression</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the header plain. Default: true.</description>
      <name>sortable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False leaves the column out of the filter row and the search. Default: true.</description>
      <name>filterable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False hides the column; items still have its cell. Default: true.</description>
      <name>visible</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Starts the column hidden, for users to show with allowHidingColumns. Default: false.</description>
      <name>hidden</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>A column whose cells come from templates. Bare children are the item template.</description>
    <tag-name>templateColumn</tag-name>
    <component>
      <component-type>org.gridwork.TemplateColumn</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The header's text.</description>
      <name>headerText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>An expression over the row, in place of dataField. The column's id names it in orders and URLs.</description>
      <name>dataValue</name><type>java.lang.Object</type>
    </attribute>
    <attribute>
      <description>The field that the column is filtered by and exported as.</description>
      <name>dataField</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>An image in place of the header's text, which becomes its alternative text.</description>
      <name>headerImageUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The footer's text.</description>
      <name>footerText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The order for a click on the header, such as "price DESC, name". A second click reverses every field.</description>
      <name>sortExpression</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the header plain. Default: true.</description>
      <name>sortable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False leaves the column out of the filter row and the search. Default: true.</description>
      <name>filterable</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False hides the column; items still have its cell. Default: true.</description>
      <name>visible</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Starts the column hidden, for users to show with allowHidingColumns. Default: false.</description>
      <name>hidden</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The content for the header.</description>
    <tag-name>headerTemplate</tag-name>
    <component>
      <component-type>org.gridwork.HeaderTemplate</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The content for each row.</description>
    <tag-name>itemTemplate</tag-name>
    <component>
      <component-type>org.gridwork.ItemTemplate</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The content for every second row.</description>
    <tag-name>alternatingItemTemplate</tag-name>
    <component>
      <component-type>org.gridwork.AlternatingItemTemplate</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The content for the selected row.</description>
    <tag-name>selectedItemTemplate</tag-name>
    <component>
      <component-type>org.gridwork.SelectedItemTemplate</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The content for the row that is being edited.</description>
    <tag-name>editItemTemplate</tag-name>
    <component>
      <component-type>org.gridwork.EditItemTemplate</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The content for the place between two rows.</description>
    <tag-name>separatorTemplate</tag-name>
    <component>
      <component-type>org.gridwork.SeparatorTemplate</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The content for the footer.</description>
    <tag-name>footerTemplate</tag-name>
    <component>
      <component-type>org.gridwork.FooterTemplate</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The content for a control that has no rows.</description>
    <tag-name>emptyTemplate</tag-name>
    <component>
      <component-type>org.gridwork.EmptyTemplate</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The content of a row of a grid that users open. It is built only for open rows.</description>
    <tag-name>detailTemplate</tag-name>
    <component>
      <component-type>org.gridwork.DetailTemplate</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>Content for the bar above a grid, such as buttons for the selected rows.</description>
    <tag-name>toolbarTemplate</tag-name>
    <component>
      <component-type>org.gridwork.ToolbarTemplate</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The look of the header.</description>
    <tag-name>headerStyle</tag-name>
    <component>
      <component-type>org.gridwork.HeaderStyle</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>CSS classes. A later style's replace an earlier one's.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>left, center, right or justify.</description>
      <name>horizontalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</description>
      <name>backColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the text.</description>
      <name>foreColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the border.</description>
      <name>borderColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The width of the border: pixels, or a number with a unit.</description>
      <name>borderWidth</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Font names with commas between, without quotes.</description>
      <name>fontName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A length, or a size such as x-small.</description>
      <name>fontSize</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Makes the text bold, or not.</description>
      <name>fontBold</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the text italic, or not.</description>
      <name>fontItalic</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>top, middle or bottom.</description>
      <name>verticalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Pixels, or a number with a unit such as em or %.</description>
      <name>width</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the text on one line.</description>
      <name>wrap</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The look of every row.</description>
    <tag-name>itemStyle</tag-name>
    <component>
      <component-type>org.gridwork.ItemStyle</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>CSS classes. A later style's replace an earlier one's.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>left, center, right or justify.</description>
      <name>horizontalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</description>
      <name>backColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the text.</description>
      <name>foreColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the border.</description>
      <name>borderColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The width of the border: pixels, or a number with a unit.</description>
      <name>borderWidth</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Font names with commas between, without quotes.</description>
      <name>fontName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A length, or a size such as x-small.</description>
      <name>fontSize</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Makes the text bold, or not.</description>
      <name>fontBold</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the text italic, or not.</description>
      <name>fontItalic</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>top, middle or bottom.</description>
      <name>verticalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Pixels, or a number with a unit such as em or %.</description>
      <name>width</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the text on one line.</description>
      <name>wrap</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The look of every second row, over itemStyle.</description>
    <tag-name>alternatingItemStyle</tag-name>
    <component>
      <component-type>org.gridwork.AlternatingItemStyle</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>CSS classes. A later style's replace an earlier one's.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>left, center, right or justify.</description>
      <name>horizontalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</description>
      <name>backColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the text.</description>
      <name>foreColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the border.</description>
      <name>borderColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The width of the border: pixels, or a number with a unit.</description>
      <name>borderWidth</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Font names with commas between, without quotes.</description>
      <name>fontName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A length, or a size such as x-small.</description>
      <name>fontSize</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Makes the text bold, or not.</description>
      <name>fontBold</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the text italic, or not.</description>
      <name>fontItalic</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>top, middle or bottom.</description>
      <name>verticalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Pixels, or a number with a unit such as em or %.</description>
      <name>width</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the text on one line.</description>
      <name>wrap</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The look of the selected row, over the item styles.</description>
    <tag-name>selectedItemStyle</tag-name>
    <component>
      <component-type>org.gridwork.SelectedItemStyle</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>CSS classes. A later style's replace an earlier one's.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>left, center, right or justify.</description>
      <name>horizontalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</description>
      <name>backColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the text.</description>
      <name>foreColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the border.</description>
      <name>borderColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The width of the border: pixels, or a number with a unit.</description>
      <name>borderWidth</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Font names with commas between, without quotes.</description>
      <name>fontName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A length, or a size such as x-small.</description>
      <name>fontSize</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Makes the text bold, or not.</description>
      <name>fontBold</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the text italic, or not.</description>
      <name>fontItalic</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>top, middle or bottom.</description>
      <name>verticalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Pixels, or a number with a unit such as em or %.</description>
      <name>width</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the text on one line.</description>
      <name>wrap</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The look of the row that is being edited, over all other row styles.</description>
    <tag-name>editItemStyle</tag-name>
    <component>
      <component-type>org.gridwork.EditItemStyle</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>CSS classes. A later style's replace an earlier one's.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>left, center, right or justify.</description>
      <name>horizontalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</description>
      <name>backColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the text.</description>
      <name>foreColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the border.</description>
      <name>borderColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The width of the border: pixels, or a number with a unit.</description>
      <name>borderWidth</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Font names with commas between, without quotes.</description>
      <name>fontName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A length, or a size such as x-small.</description>
      <name>fontSize</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Makes the text bold, or not.</description>
      <name>fontBold</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the text italic, or not.</description>
      <name>fontItalic</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>top, middle or bottom.</description>
      <name>verticalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Pixels, or a number with a unit such as em or %.</description>
      <name>width</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the text on one line.</description>
      <name>wrap</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The look of a data list's separators.</description>
    <tag-name>separatorStyle</tag-name>
    <component>
      <component-type>org.gridwork.SeparatorStyle</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>CSS classes. A later style's replace an earlier one's.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>left, center, right or justify.</description>
      <name>horizontalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</description>
      <name>backColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the text.</description>
      <name>foreColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the border.</description>
      <name>borderColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The width of the border: pixels, or a number with a unit.</description>
      <name>borderWidth</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Font names with commas between, without quotes.</description>
      <name>fontName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A length, or a size such as x-small.</description>
      <name>fontSize</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Makes the text bold, or not.</description>
      <name>fontBold</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the text italic, or not.</description>
      <name>fontItalic</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>top, middle or bottom.</description>
      <name>verticalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Pixels, or a number with a unit such as em or %.</description>
      <name>width</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the text on one line.</description>
      <name>wrap</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The look of the footer.</description>
    <tag-name>footerStyle</tag-name>
    <component>
      <component-type>org.gridwork.FooterStyle</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>CSS classes. A later style's replace an earlier one's.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>left, center, right or justify.</description>
      <name>horizontalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</description>
      <name>backColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the text.</description>
      <name>foreColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the border.</description>
      <name>borderColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The width of the border: pixels, or a number with a unit.</description>
      <name>borderWidth</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Font names with commas between, without quotes.</description>
      <name>fontName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A length, or a size such as x-small.</description>
      <name>fontSize</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Makes the text bold, or not.</description>
      <name>fontBold</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the text italic, or not.</description>
      <name>fontItalic</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>top, middle or bottom.</description>
      <name>verticalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Pixels, or a number with a unit such as em or %.</description>
      <name>width</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the text on one line.</description>
      <name>wrap</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>The look of the pager.</description>
    <tag-name>pagerStyle</tag-name>
    <component>
      <component-type>org.gridwork.PagerStyle</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>CSS classes. A later style's replace an earlier one's.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>left, center, right or justify.</description>
      <name>horizontalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The background colour: a name, #rrggbb, rgb(...), hsl(...) or var(--name).</description>
      <name>backColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the text.</description>
      <name>foreColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The colour of the border.</description>
      <name>borderColor</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The width of the border: pixels, or a number with a unit.</description>
      <name>borderWidth</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Font names with commas between, without quotes.</description>
      <name>fontName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A length, or a size such as x-small.</description>
      <name>fontSize</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Makes the text bold, or not.</description>
      <name>fontBold</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>Makes the text italic, or not.</description>
      <name>fontItalic</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>top, middle or bottom.</description>
      <name>verticalAlign</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Pixels, or a number with a unit such as em or %.</description>
      <name>width</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>False keeps the text on one line.</description>
      <name>wrap</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>False leaves the pager out, for a page that has its own buttons. Default: true.</description>
      <name>visible</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>A push button that sends a command to the nearest control.</description>
    <tag-name>button</tag-name>
    <component>
      <component-type>org.gridwork.Button</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The command's name.</description>
      <name>commandName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A method or outcome for this button alone. It runs after the listeners, with the row variable set, and may navigate.</description>
      <name>action</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>A question that the browser asks first. It needs JavaScript.</description>
      <name>confirm</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The caption. Children can be the caption too.</description>
      <name>text</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Text that the event carries: an order for Sort, and First, Prev, Next, Last or a number for Page.</description>
      <name>commandArgument</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Validates the form and updates its model first. Page, Sort, Edit, Update and Cancel never do. Default: true.</description>
      <name>causesValidation</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>An image before the caption. ~/ stands for the application's root.</description>
      <name>imageUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The image's alternative text.</description>
      <name>alternateText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Shows the button, but takes no command from it. Default: false.</description>
      <name>disabled</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The tooltip.</description>
      <name>title</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Inline CSS.</description>
      <name>style</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>CSS classes.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>A button that looks like a link, and that sends a command to the nearest control.</description>
    <tag-name>linkButton</tag-name>
    <component>
      <component-type>org.gridwork.LinkButton</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The command's name.</description>
      <name>commandName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A method or outcome for this button alone. It runs after the listeners, with the row variable set, and may navigate.</description>
      <name>action</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>A question that the browser asks first. It needs JavaScript.</description>
      <name>confirm</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The caption. Children can be the caption too.</description>
      <name>text</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Text that the event carries: an order for Sort, and First, Prev, Next, Last or a number for Page.</description>
      <name>commandArgument</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Validates the form and updates its model first. Page, Sort, Edit, Update and Cancel never do. Default: true.</description>
      <name>causesValidation</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>An image before the caption. ~/ stands for the application's root.</description>
      <name>imageUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The image's alternative text.</description>
      <name>alternateText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Shows the button, but takes no command from it. Default: false.</description>
      <name>disabled</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The tooltip.</description>
      <name>title</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Inline CSS.</description>
      <name>style</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>CSS classes.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>

  <tag>
    <description>A button that shows an image, and that sends a command to the nearest control.</description>
    <tag-name>imageButton</tag-name>
    <component>
      <component-type>org.gridwork.ImageButton</component-type>
      <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
    </component>
    <attribute>
      <description>The command's name.</description>
      <name>commandName</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A method or outcome for this button alone. It runs after the listeners, with the row variable set, and may navigate.</description>
      <name>action</name><type>jakarta.el.MethodExpression</type>
    </attribute>
    <attribute>
      <description>A question that the browser asks first. It needs JavaScript.</description>
      <name>confirm</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The caption. Children can be the caption too.</description>
      <name>text</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Text that the event carries: an order for Sort, and First, Prev, Next, Last or a number for Page.</description>
      <name>commandArgument</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Validates the form and updates its model first. Page, Sort, Edit, Update and Cancel never do. Default: true.</description>
      <name>causesValidation</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>An image before the caption. ~/ stands for the application's root.</description>
      <name>imageUrl</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The image's alternative text.</description>
      <name>alternateText</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Shows the button, but takes no command from it. Default: false.</description>
      <name>disabled</name><type>boolean</type>
    </attribute>
    <attribute>
      <description>The tooltip.</description>
      <name>title</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>Inline CSS.</description>
      <name>style</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>CSS classes.</description>
      <name>styleClass</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>The component's id.</description>
      <name>id</name><type>java.lang.String</type>
    </attribute>
    <attribute>
      <description>A property that holds this component.</description>
      <name>binding</name><type>jakarta.faces.component.UIComponent</type>
    </attribute>
    <attribute>
      <description>False leaves it out of the page, and it takes no input. Default: true.</description>
      <name>rendered</name><type>boolean</type>
    </attribute>
  </tag>
</facelet-taglib>
