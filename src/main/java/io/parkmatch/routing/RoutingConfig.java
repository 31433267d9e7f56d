package io.parkmatch.routing;

import io.parkmatch.travel.StraightLine;
import io.parkmatch.travel.TravelSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class RoutingConfig {
    @Bean
    TravelSource travelSource() {
        return StraightLine.DEFAULT;
    }
}
