package org.gridwork.faces;

import org.gridwork.core.paging.PagerMode;
import org.gridwork.core.paging.PagerPosition;
import org.jspecify.annotations.Nullable;

/** The attributes that say how a control pages. */
public abstract class PagingControl extends ListenableControl {
    PagingControl() {}

    public boolean isAllowPaging() {
        return settings().flag("allowPaging", false);
    }

    public void setAllowPaging(boolean allowPaging) {
        settings().set("allowPaging", allowPaging);
    }

    public abstract int getPageSize();

    public String getPageSizes() {
        return settings().text("pageSizes");
    }

    public void setPageSizes(@Nullable String pageSizes) {
        settings().set("pageSizes", pageSizes);
    }

    public boolean isPagerDetails() {
        return settings().flag("pagerDetails", true);
    }

    public void setPagerDetails(boolean pagerDetails) {
        settings().set("pagerDetails", pagerDetails);
    }

    public boolean isAllowPageJump() {
        return settings().flag("allowPageJump", false);
    }

    public void setAllowPageJump(boolean allowPageJump) {
        settings().set("allowPageJump", allowPageJump);
    }

    public boolean isAllowCustomPaging() {
        return settings().flag("allowCustomPaging", false);
    }

    public void setAllowCustomPaging(boolean allowCustomPaging) {
        settings().set("allowCustomPaging", allowCustomPaging);
    }

    public int getVirtualItemCount() {
        return settings().number("virtualItemCount", 0, 0);
    }

    public void setVirtualItemCount(int virtualItemCount) {
        settings().set("virtualItemCount", virtualItemCount);
    }

    public PagerMode getPagerMode() {
        return settings().choice("pagerMode", PagerMode.NEXT_PREV);
    }

    public void setPagerMode(PagerMode pagerMode) {
        settings().set("pagerMode", pagerMode);
    }

    public PagerPosition getPagerPosition() {
        return settings().choice("pagerPosition", PagerPosition.BOTTOM);
    }

    public void setPagerPosition(PagerPosition pagerPosition) {
        settings().set("pagerPosition", pagerPosition);
    }

    public int getPageButtonCount() {
        return settings().number("pageButtonCount", 10, 1);
    }

    public void setPageButtonCount(int pageButtonCount) {
        settings().set("pageButtonCount", pageButtonCount);
    }

    public String getPrevPageText() {
        return settings().text("prevPageText", "<");
    }

    public void setPrevPageText(@Nullable String prevPageText) {
        settings().set("prevPageText", prevPageText);
    }

    public String getNextPageText() {
        return settings().text("nextPageText", ">");
    }

    public void setNextPageText(@Nullable String nextPageText) {
        settings().set("nextPageText", nextPageText);
    }
}
