package org.gridwork.samples.showcase;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import java.io.Serializable;

/** An application would keep this text with the user's account. */
@Named
@SessionScoped
public class Preferences implements Serializable {
    private static final long serialVersionUID = 1L;

    private String columns = "";

    public String getColumns() {
        return columns;
    }

    public void setColumns(String columns) {
        this.columns = columns;
    }
}
