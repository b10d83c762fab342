<descriptions>
  <tags group="buttons">
    <tag name="button">A push button that sends a command to the nearest control.</tag>
    <tag name="linkButton">A button that looks like a link, and that sends a command to the nearest control.</tag>
    <tag name="imageButton">A button that shows an image, and that sends a command to the nearest control.</tag>
  </tags>

  <attributes of="buttons">
    <attribute name="text">The caption. Children can be the caption too.</attribute>
    <attribute name="commandArgument">
      Text that the event carries: an order for Sort, and First, Prev, Next, Last or a number for Page.
    </attribute>
    <attribute name="causesValidation" type="boolean">
      Validates the form and updates its model first. Page, Sort, Edit, Update and Cancel never do. Default: true.
    </attribute>
    <attribute name="imageUrl">An image before the caption. ~/ stands for the application's root.</attribute>
    <attribute name="alternateText">The image's alternative text.</attribute>
    <attribute name="disabled" type="boolean">Shows the button, but takes no command from it. Default: false.</attribute>
    <attribute name="title">The tooltip.</attribute>
    <attribute name="style">Inline CSS.</attribute>
    <attribute name="styleClass">CSS classes.</attribute>
  </attributes>
</descriptions>
