package org.gridwork.core.jpa;

class EclipseLinkSourceTest extends JpaContract {
    EclipseLinkSourceTest() {
        super(JpaProvider.ECLIPSELINK);
    }
}
