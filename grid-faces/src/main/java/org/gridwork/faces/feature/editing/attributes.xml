<descriptions>
  <attributes of="dataGrid dataList">
    <attribute name="editItemIndex" type="int">The index on the page of the row that is being edited, or -1.</attribute>
    <attribute name="allowAdding" type="boolean">
      Offers to add a row, and gives the command New that meaning. It needs a writable source or an updateCommandListener. Default:
      false.
    </attribute>
    <attribute name="addText">The caption of the button that adds a row. Empty text leaves the button out. Default: "Add row".</attribute>
    <attribute name="newRow" type="Object">
      The object that a new row starts as, fresh for each request. Default: a map of the source's defaults.
    </attribute>
    <listener name="editCommandListener">Runs before a row is edited, and can cancel.</listener>
    <listener name="updateCommandListener">Runs when an edited row is valid and about to be written, and can cancel.</listener>
    <listener name="cancelCommandListener">Runs before an edit is dropped, and can cancel.</listener>
  </attributes>

  <attributes of="boundColumn">
    <attribute name="readOnly" type="boolean">Shows text in a row that is being edited, too. Default: false.</attribute>
    <attribute name="required" type="boolean">Refuses an empty editor. Default: false.</attribute>
    <attribute name="requiredMessage">Replaces the message for an empty editor.</attribute>
    <attribute name="converterMessage">Replaces the message for a text that cannot be read.</attribute>
    <attribute name="validatorMessage">Replaces the messages of the editor's validators.</attribute>
  </attributes>
</descriptions>
