<descriptions>
  <attributes of="controls">
    <attribute name="allowPaging" type="boolean">Shows one page of rows at a time. Default: false.</attribute>
    <attribute name="pageSize" type="int">The rows on a page. Default: 10.</attribute>
    <attribute name="pageSizes">
      The page sizes that users can choose from, such as "10, 25, 50". A bound pageSize receives the choice.
    </attribute>
    <attribute name="currentPageIndex" type="int">The page, from 0. A bound property receives the user's choice. Default: 0.</attribute>
    <attribute name="allowCustomPaging" type="boolean">
      With allowPaging: the value holds only the current page, and the application sorts. Default: false.
    </attribute>
    <attribute name="virtualItemCount" type="int">The number of rows in all, under custom paging. Default: 0.</attribute>
    <attribute name="pagerMode">nextPrev or numericPages. Default: nextPrev.</attribute>
    <attribute name="pagerPosition">bottom, top or topAndBottom. Default: bottom.</attribute>
    <attribute name="pageButtonCount" type="int">The page numbers that a numeric pager shows at once. Default: 10.</attribute>
    <attribute name="pagerDetails" type="boolean">Shows the range of rows, and buttons for the first and last page. Default: true.</attribute>
    <attribute name="allowPageJump" type="boolean">The pager has a field for a page number. Default: false.</attribute>
    <attribute name="prevPageText">The caption of the button for the previous page. Default: &lt;.</attribute>
    <attribute name="nextPageText">The caption of the button for the next page. Default: &gt;.</attribute>
    <listener name="pageIndexChangedListener">Runs before the page changes, and can cancel.</listener>
  </attributes>
</descriptions>
