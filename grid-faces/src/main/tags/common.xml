<descriptions>
  <attributes of="controls columns groups templates styles buttons">
    <attribute name="id">The component's id.</attribute>
    <attribute name="binding" type="jakarta.faces.component.UIComponent">A property that holds this component.</attribute>
    <attribute name="rendered" type="boolean">False leaves it out of the page, and it takes no input. Default: true.</attribute>
  </attributes>
</descriptions>
