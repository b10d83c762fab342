package org.gridwork.faces;

class GridEditingTest extends EditingContract {
    @Override
    String control(String value, String attributes) {
        return "<g:dataGrid value='" + value + "' var='a' autoGenerateColumns='false' allowSorting='true' " + attributes
                + ">"
                + "<g:boundColumn dataField='id' headerText='Sort' readOnly='true'/><g:boundColumn dataField='name'/><g:boundColumn dataField='price' dataFormatString='{0:c}'/>"
                + "<g:editCommandColumn/><g:buttonColumn commandName='Delete'/></g:dataGrid>";
    }
}
