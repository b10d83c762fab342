<descriptions>
  <attributes of="controls">
    <listener name="deleteCommandListener">Runs for the Delete command, before a writable source deletes the row, and can cancel.</listener>
  </attributes>
</descriptions>
