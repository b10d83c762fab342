<descriptions>
  <tags group="templates">
    <tag name="headerTemplate">The content for the header.</tag>
    <tag name="itemTemplate">The content for each row.</tag>
    <tag name="alternatingItemTemplate">The content for every second row.</tag>
    <tag name="selectedItemTemplate">The content for the selected row.</tag>
    <tag name="editItemTemplate">The content for the row that is being edited.</tag>
    <tag name="separatorTemplate">The content for the place between two rows.</tag>
    <tag name="footerTemplate">The content for the footer.</tag>
    <tag name="emptyTemplate">The content for a control that has no rows.</tag>
    <tag name="detailTemplate">The content of a row of a grid that users open. It is built only for open rows.</tag>
    <tag name="toolbarTemplate">Content for the bar above a grid, such as buttons for the selected rows.</tag>
  </tags>
</descriptions>
