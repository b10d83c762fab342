<descriptions>
  <attributes of="controls">
    <attribute name="bookmarkable" type="boolean">
      Keeps the order, page and filters in the URL, under the control's id, and makes headers and pager links. Default: false.
    </attribute>
  </attributes>
</descriptions>
