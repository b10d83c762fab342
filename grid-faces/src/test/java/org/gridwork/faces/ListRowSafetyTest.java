package org.gridwork.faces;

class ListRowSafetyTest extends RowSafetyContract {
    @Override
    String control(String attributes, String content) {
        return "<g:dataList id='g' value='#{shop.products}' var='p' " + attributes + "><b>#{p.name}</b>"
                + "<g:linkButton commandName='Delete' action='#{shop.remove(p)}' causesValidation='false'/>" + content
                + "</g:dataList>";
    }
}
