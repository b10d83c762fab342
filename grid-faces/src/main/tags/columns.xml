<descriptions>
  <tags group="columns">
    <tag name="boundColumn">
      A column that shows one field as text, or as an editor. Its header and sort expression default to that field.
    </tag>
    <tag name="buttonColumn">A column with a command button in each row.</tag>
    <tag name="editCommandColumn">A column with Edit, or in the row that is being edited, Update and Cancel.</tag>
    <tag name="hyperLinkColumn">A column with a link in each row.</tag>
    <tag name="templateColumn">A column whose cells come from templates. Bare children are the item template.</tag>
  </tags>

  <tags group="groups">
    <tag name="columnGroup">Columns under one heading and over one footer. It may hold groups, and a header and a footer template.</tag>
  </tags>

  <attributes of="columnGroup">
    <attribute name="headerText">The heading that spans its columns. Beside a template, it is the heading in files and labels.</attribute>
    <attribute name="footerText">The footer that spans its columns.</attribute>
  </attributes>

  <attributes of="boundColumn templateColumn">
    <attribute name="dataValue" type="Object">
      An expression over the row, in place of dataField. The column's id names it in orders and URLs.
    </attribute>
  </attributes>

  <attributes of="boundColumn">
    <attribute name="dataField">A field, a dotted path, or ! for the row itself.</attribute>
    <attribute name="dataFormatString">A .NET format string, such as {0:c}.</attribute>
    <attribute name="converter" type="Object">
      A Converter or its id, for the editor, and for the cells if there is no dataFormatString.
    </attribute>
    <attribute name="escape" type="boolean">False writes the text as markup. Default: true.</attribute>
  </attributes>

  <attributes of="columns">
    <attribute name="headerText">The header's text.</attribute>
    <attribute name="headerImageUrl">An image in place of the header's text, which becomes its alternative text.</attribute>
    <attribute name="style">Inline CSS for each of its cells. It may use the row variable.</attribute>
    <attribute name="styleClass">CSS classes for each of its cells. It may use the row variable.</attribute>
    <attribute name="width">Its exact width: pixels, or a number with a unit. The table scrolls sideways if it must.</attribute>
    <attribute name="rowHeader" type="boolean">Makes its cells the headers of their rows. Default: false.</attribute>
    <attribute name="footerText">The footer's text.</attribute>
    <attribute name="sortExpression">
      The order for a click on the header, such as "price DESC, name". A second click reverses every field.
    </attribute>
    <attribute name="visible" type="boolean">False hides the column; items still have its cell. Default: true.</attribute>
  </attributes>

  <attributes of="buttonColumn hyperLinkColumn">
    <attribute name="text">The caption. It may use the row variable.</attribute>
    <attribute name="dataTextField">A field that gives the caption, in place of text.</attribute>
    <attribute name="dataTextFormatString">A .NET format string for that field.</attribute>
  </attributes>

  <attributes of="buttonColumn buttons">
    <attribute name="commandName">The command's name.</attribute>
    <attribute name="action" type="jakarta.el.MethodExpression">
      A method or outcome for this button alone. It runs after the listeners, with the row variable set, and may navigate.
    </attribute>
    <attribute name="confirm">A question that the browser asks first. It needs JavaScript.</attribute>
  </attributes>

  <attributes of="buttonColumn editCommandColumn">
    <attribute name="buttonType">linkButton or pushButton. Default: linkButton.</attribute>
  </attributes>

  <attributes of="buttonColumn">
    <attribute name="causesValidation" type="boolean">
      Validates the form and updates its model before the command runs. Default: false.
    </attribute>
  </attributes>

  <attributes of="editCommandColumn">
    <attribute name="editText">The caption of Edit.</attribute>
    <attribute name="updateText">The caption of Update, in a row that is being edited.</attribute>
    <attribute name="cancelText">The caption of Cancel, in a row that is being edited.</attribute>
  </attributes>

  <attributes of="hyperLinkColumn">
    <attribute name="navigateUrl">The URL. It may use the row variable. ~/ stands for the application's root.</attribute>
    <attribute name="dataNavigateUrlField">A field that gives the URL, or with a format string, a value in it.</attribute>
    <attribute name="dataNavigateUrlFormatString">A URL with {0} for that field's value, which is percent-encoded.</attribute>
    <attribute name="target">The frame or window that the link opens in.</attribute>
  </attributes>

  <attributes of="templateColumn">
    <attribute name="dataField">The field that the column is filtered by and exported as.</attribute>
  </attributes>
</descriptions>
